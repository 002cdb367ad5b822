import { createHash } from 'node:crypto';

export const SCRIPT = `
  const message = document.querySelector('[role=alert]');
  addEventListener('submit', async (event) => {
    event.preventDefault();
    const form = event.target;
    try {
      const response = await fetch(form.action, { method: 'POST', body: new URLSearchParams(new FormData(form)) });
      message.textContent = response.ok ? form.dataset.done : Object.values(await response.json()).flat().join(' ');
      message.className = response.ok ? '' : 'fault';
      document.querySelector('section').hidden = response.ok;
    } catch {
      message.textContent = 'The server did not answer. Try again.';
    }
  });
`;

export const STYLE = `
  html { background: Canvas; }
  body { font: 1rem/1.5 system-ui, sans-serif; max-width: 24rem; margin: 12vh auto; padding: 0 1rem; overflow-wrap: anywhere; }
  h1 { font-size: 1.5rem; line-height: 1.25; }
  input, button { box-sizing: border-box; width: 100%; margin: .25rem 0 1rem; padding: .6rem; font: inherit; }
  input, button { border: 1px solid GrayText; border-radius: .4rem; }
  button { border-color: transparent; background: #c92a2a; color: #fff; cursor: pointer; }
  form + form button { border-color: GrayText; background: none; color: inherit; }
  [role=alert] { font-weight: 600; }
  .fault { color: light-dark(#c92a2a, #ffa8a8); }
`;

export const POLICY = [
  "default-src 'none'",
  `script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`,
  "style-src 'unsafe-inline'",
  "connect-src 'self'",
  'img-src data:',
  "form-action 'none'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');
