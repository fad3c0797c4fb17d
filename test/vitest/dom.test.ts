import { expect, test } from 'vitest';
import { messageOf, runRows } from '../support/everyday.js';

/** Runs each case in the `page` of the prelude. */
async function expectMessages(cases: Record<string, RegExp>, prelude: string) {
  const rows = Object.keys(cases).map((name) => ({
    name,
    code: `document.body.innerHTML = page; ${name};`,
    says: [],
  }));
  const results = await runRows(rows, { plugin: {}, environment: 'jsdom' }, { prelude });
  for (const [name, says] of Object.entries(cases)) expect(messageOf(results[name])).toMatch(says);
}

test("Testing Library's failed queries get the nearest text of the page", async () => {
  const page = `document.body.innerHTML = '<p class="a">Total: <b>EUR</b> 12</p><input placeholder="E-mail" data-testid="mail-field"><button>Save draft</button><i>Subtotal:</i><a href="/">Help</a><label>Postal address of the buyer<input></label>';`;
  const queries = {
    "getByText('Total: 13')": 'The nearest text above is "Total: 12".',
    "getByText('Subtotal: 12')": 'The nearest text above is "Subtotal:".',
    "getByText('save draft')": 'The nearest text above is "Save draft", which differs only in letter case.',
    "getByText('Welcome back')": 'No text above is near. There are only',
    "getByText('Total: EUR 12')": 'An element above has this text, but spread over its children.',
    "getByLabelText('Postal')":
      'No text above is just that, but it is a part of "Postal address of the buyer".',
    "getByRole('button', { name: 'Help' })": 'That name above belongs to the role link.',
    "getByTestId('mail_field')": 'The nearest test id above is "mail-field".',
    "getByPlaceholderText('Email')": 'The nearest placeholder above is "E-mail".',
    "getByRole('button', { name: 'Save drafts' })": 'The nearest name above is "Save draft".',
    "findByText('Total: 13', {}, { timeout: 20 })": 'The nearest text above is "Total: 12".',
    'getByText(/Sum/)': undefined,
  };
  const rows = Object.keys(queries).map((name) => ({
    name,
    code: `${page} await screen.${name};`,
    says: [],
  }));
  const stale = `${page} expect(screen.getByText('Total: 12')).toBeTruthy();\n expect(screen.getByText('Total: 13')).toBeTruthy();`;
  rows.push({ name: 'stale', code: stale, says: [] });
  const results = await runRows(
    rows,
    { plugin: {}, environment: 'jsdom' },
    { prelude: "import { screen } from '@testing-library/dom';" },
  );
  expect(messageOf(results.stale)).toMatch(/still shows "Total: 12", as it did at line \d+\.$/);
  for (const [name, note] of Object.entries(queries)) {
    expect(messageOf(results[name])).toMatch(/^Unable to find[^]*<\/body>/);
    if (note) expect(messageOf(results[name])).toContain(`\n\n  ${note}`);
    else expect(messageOf(results[name])).not.toContain(' above ');
  }
});

test('a queryBy that finds nothing gets the nearest text of the page, which nobody has printed', async () => {
  const prelude = `import { screen, within } from '@testing-library/dom';
    import '@testing-library/jest-dom/vitest';
    const page = '<input type=submit value="Save draft"><i>open sesame!</i><a>/reset?token=abc</a><p>Total: <b>EUR</b> 12</p><input data-testid="mail-field"><script>"Total: 14"</script>';
    const [total, password] = ['Total: 13', 'open sesame'];`;
  const cases = {
    'expect(screen.queryByText(total)).toBeInTheDocument()':
      /has value: null\n\n {2}queryByText found nothing for "Total: 13".\n {2}The nearest text in the page is "Total: 12".$/,
    "expect(screen.queryByTestId('mail_field')).not.toBeNull()":
      /nearest test id in the page is "mail-field"/,
    'expect(screen.queryByText(password)).toBeInTheDocument()':
      /^(?![^]*sesame)[^]*found nothing for <masked>/,
    "expect(screen.queryByText('Save drafts')).toBeInTheDocument()": /in the page is "Save draft"/,
    "expect(screen.queryByText('/reset?tok')).toBeInTheDocument()":
      /in the page is "\/reset\?token=<masked>"/,
    "expect(screen.queryByText('EUR')).toBeNull()": /^(?![^]*in the page)/,
    'expect(screen.queryByText(/Sum/)).toBeInTheDocument()': /^(?![^]*sesame)[^]*has value: null$/,
  };
  await expectMessages(cases, prelude);
});

test("jest-dom's failures get the element, or a small page", async () => {
  const prelude = `import { screen, within } from '@testing-library/dom';
    import '@testing-library/jest-dom/vitest';
    const page = '<a title="one" data-active>1</a><a title="two">2</a><input type="password" title="key" value="sesame">';`;
  const cases = {
    "expect(screen.getByTitle('two')).toHaveAttribute('data-active')":
      /\n {2}The element is <a title="two">2<\/a>\n {2}data-active is on <a title="one" data-active="">1<\/a>$/,
    "expect(screen.getByTitle('two')).toHaveAttribute('hidden')": /No element in the body has hidden.$/,
    "expect(screen.getByTitle('two')).toHaveAttribute('title', 'one')":
      /The element is <a title="two">2<\/a>$/,
    "expect(screen.getByTitle('key')).toHaveClass('on')": /The element is <input .*value="<masked>">$/,
    "expect(within(screen.getByTitle('two')).queryByText('1')).toBeInTheDocument()": /has value: null$/,
    "document.body.innerHTML = '<p>API key: sesame</p><b id=token>sesame</b>'; expect(screen.queryByText('Welcome home')).toBeInTheDocument()":
      /There are only "API key: <masked>", "<masked>".$/,
    "document.body.innerHTML = '<textarea name=apiKey>sesame</textarea>'; expect(screen.getByRole('textbox')).toHaveClass('on')":
      /The element is <masked>$/,
    "document.body.innerHTML = '<a href=/r?token=sesame>Go</a>'; expect(screen.getByRole('link')).toHaveClass('on')":
      /<a href="\/r\?token=<masked>">Go/,
    "expect(screen.getByTitle('two')).toHaveTextContent('3')": /Received:\n {2}2$/,
    "expect(screen.queryByRole('dialog')).toBeInTheDocument()":
      /The page is <body><a title="one"[^]*value="<masked>"><\/body>$/,
    "document.body.append('x'.repeat(400)); expect(screen.queryByRole('dialog')).toBeInTheDocument()":
      /has value: null$/,
  };
  await expectMessages(cases, prelude);
});

test('the elements of a list are shown as markup, whatever a framework has put on them', async () => {
  const prelude = `const page = [1, 2].map((n) => '<p class="' + 'wide '.repeat(30) + '">Week ' + n + '</p>').join('');
    const weeks = () => [...document.querySelectorAll('p')].map((each, key) => Object.assign(each, { __fiber: { key } }));`;
  await expectMessages({ 'expect(weeks()).toHaveLength(3)': /^(?![^]*__fiber)[^]*\[1\] +<p class/ }, prelude);
});

test('a wrapper of Vue Test Utils is shown as its markup, with the events that it has emitted', async () => {
  const prelude = `const page = '<p>Hi</p>';
    class VueWrapper {
      wrapperElement = document.querySelector('p');
      rootVM = { internal: true };
      emitted = (name) => (name ? undefined : { 'update:modelValue': [[1]] });
    }
    let wrapper;`;
  const cases = {
    "wrapper = new VueWrapper(); expect(wrapper.emitted('update:model-value')).toBeTruthy()":
      /= VueWrapper <p>Hi<\/p> {2}\(as it is now\)\n {2}It has emitted "update:modelValue"\.$/,
  };
  await expectMessages(cases, prelude);
});

test('a long inline style is left out, unless the assertion is about style', async () => {
  const prelude = `import '@testing-library/jest-dom/vitest';
    const page = '<input style="border: 0px; height: 1px; margin: -1px; overflow: hidden" type="checkbox">';
    const box = () => document.querySelector('input');`;
  const cases = {
    'expect(box().checked).toBe(true)': /<input style="…" type="checkbox">/,
    "expect(box()).toHaveAttribute('name')": /The element is <input style="…" type="checkbox">/,
    "expect(box()).toHaveStyle('height: 2px')": /The element is <input style="border: 0px; height: 1px;/,
  };
  await expectMessages(cases, prelude);
});
