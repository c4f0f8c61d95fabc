import { expect, test } from '../support/test';

test('a title over the limit stays in the field, with a message until the next keystroke @L2', async ({
  app,
}) => {
  const longest = '🥛'.repeat(500);
  await app.visit();
  await app.add(`${longest}!`);
  await expect(app).toShow({
    rows: [],
    newTask: `${longest}!`,
    messages: { 'What needs to be done?': expect.stringContaining('500') },
  });

  await app.key('Backspace');
  await expect(app).toShow({ messages: {} });
  await app.key('Enter');
  await expect(app).toShow({ rows: [longest], newTask: '' });
});

test('the field clears at once, and rows appear in order when the store confirms @L2 @T1', async ({
  app,
  host,
}) => {
  await host.open();
  await host.setLatency(1000);
  await app.add('Milk');
  await host.setLatency(0);
  await app.add('Eggs');
  await expect(app).toShow({ newTask: '', rows: [] });

  await app.newTask.fill('Half typ');
  await app.wait(1000);
  await expect(app).toShow({ newTask: 'Half typ', rows: ['Milk', 'Eggs'] });
  expect(await host.storedRows()).toEqual(['Milk', 'Eggs']);
});

test('an Enter or Escape that belongs to an IME composition does nothing to the task @L9', async ({
  app,
}) => {
  const devtools = await app.page.context().newCDPSession(app.page);
  const composeAndPress = async (text, key) => {
    await devtools.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    await devtools.send('Input.insertText', { text });
  };
  await app.openWith();
  await app.newTask.focus();

  await composeAndPress('牛乳', 'Enter');
  // Safari ends the composition first, and then sends its Enter with this key code.
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await expect(app).toShow({ newTask: '牛乳', rows: [] });
  await app.key('Enter');

  await app.startRename('牛乳', '');
  await composeAndPress('卵', 'Enter');
  await composeAndPress('焼き', 'Escape');
  await expect(app).toShow({ rows: ['✎ 卵焼き'] });
  await app.key('Enter');
  await expect(app).toShow({ rows: ['卵焼き'] });
});
