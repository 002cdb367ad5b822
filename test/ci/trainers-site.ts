import { expect } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { PASSWORD } from '../support/client.ts';

const SPRITES = /^https:\/\/raw\.githubusercontent\.com\/PokeAPI\/sprites\/.*\.png$/;
const MAX_TABS = 80;

/** Returns a function that opens a path below /app: as a visitor, or logged in as the trainer that `as` names. */
export function useTrainersSite(site) {
  const open = useBrowser({ unreachable: SPRITES });
  return async (path, { as: username, password = PASSWORD, ...options } = {}) => {
    const page = await open('about:blank', options);
    if (username) {
      const login = await page.request.post(`${site.url}/dj-rest-auth/login/`, {
        data: { username, password },
      });
      expect(login.status()).toBe(200);
    }
    await page.goto(`${site.url}/app${path}`);
    return page;
  };
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const heading = (page, name) => page.getByRole('heading', { name, exact: true, level: 1 });

/** By CSS, since finding one of a thousand buttons by its role is slow. */
export const slot = (page, name) => page.locator(`button.tile:is([title="${name}"], [title^="${name}: "])`);

export const markedOn = (page) => page.locator('.box .tile[aria-pressed=true] .tile-name').allTextContents();

/** Presses Tab until the control has the focus, and fails if it never does. */
async function tabTo(control) {
  await control.waitFor();
  const element = await control.elementHandle();
  for (let presses = 0; presses < MAX_TABS; presses++) {
    const key = await element.evaluate((target) => {
      if (target === document.activeElement) return null;
      const isBehind =
        document.activeElement.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_PRECEDING;
      return isBehind ? 'Shift+Tab' : 'Tab';
    });
    if (!key) return;
    await control.page().keyboard.press(key);
  }
  throw new Error(`The keyboard does not reach ${control}`);
}

export async function press(control, key = 'Enter') {
  await tabTo(control);
  await control.page().keyboard.press(key);
}

export async function type(control, text) {
  await press(control, 'Control+A');
  await control.page().keyboard.insertText(text);
}

export async function chooseFile(control, file) {
  const chooser = control.page().waitForEvent('filechooser');
  await press(control);
  await (await chooser).setFiles(file);
}

export const csv = (text) => ({ name: 'dex.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
