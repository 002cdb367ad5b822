import { applyDecorators, Header, Injectable } from '@nestjs/common';
import escape from 'escape-html';
import { Settings } from '#config';
import { Answers } from '#http';
import { POLICY, SCRIPT, STYLE } from './link-page-assets.js';

export interface LinkForm {
  /** The route that it posts to. */
  path: string;
  text: string;
  hidden?: Record<string, string>;
  inputs?: { name: string; label: string; type: string; autocomplete: string }[];
  verb: string;
  /** What to say after a success. */
  done: string;
}

/** For a route that answers with a `LinkPages` page. */
export const AnswersLinkPage = (summary: string): MethodDecorator =>
  applyDecorators(
    Answers(summary, ['text/html']),
    Header('Content-Type', 'text/html; charset=utf-8'),
    Header('Content-Security-Policy', POLICY),
    Header('Cache-Control', 'no-store'),
  );

/** The pages that mailed links open, whichever front end a site has. Opening one changes nothing, as mail scanners open links. */
@Injectable()
export class LinkPages {
  private readonly root: string;

  constructor(private readonly settings: Settings) {
    this.root = escape(new URL(settings.publicUrl).pathname.replace(/\/$/, ''));
  }

  render(title: string, ...forms: LinkForm[]): string {
    return `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <link rel="icon" href="data:,">
  <title>${escape(title)} · Pokébox</title>
  <style>${STYLE}</style>
  <main>
    <h1>${escape(title)}</h1>
    <section>${forms.map((form) => this.formOf(form)).join('')}</section>
    <p role="alert"></p>
    ${this.settings.servesWebApp ? `<p><a href="${this.root}/app/login">Go to Pokébox</a></p>` : ''}
  </main>
  <script>${SCRIPT}</script>
</html>`;
  }

  /** For a link that does not work: it asks for the address to which `path` mails a new one. */
  renderDead(path: string, title = 'This link has expired or was already used'): string {
    return this.render(title, {
      path,
      text: 'Give the address of your account, and Pokébox mails you a new link.',
      inputs: [{ name: 'email', label: 'Email', type: 'email', autocomplete: 'email' }],
      verb: 'Send a link',
      done: 'If an account with that address needs a link, it is on its way.',
    });
  }

  private formOf({ path, text, hidden = {}, inputs = [], verb, done }: LinkForm): string {
    const fields = [
      ...Object.entries(hidden).map(
        ([name, value]) => `<input type="hidden" name="${name}" value="${escape(value)}">`,
      ),
      ...inputs.map(
        ({ name, label, type, autocomplete }) =>
          `<label>${label} <input name="${name}" type="${type}" autocomplete="${autocomplete}" required></label>`,
      ),
    ];
    return `
      <form method="post" action="${this.root}${path}" data-done="${escape(done)}">
        <p>${escape(text)}</p>${fields.join('')}<button>${escape(verb)}</button>
      </form>`;
  }
}
