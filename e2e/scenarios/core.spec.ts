// The main path of each feature. These run on the instrumented build too, to show that recording changes nothing.
import { expect, test } from '../support/test';

const milk = { title: 'Milk', notes: '', due: '' };

for (const build of ['production', 'traced']) {
  test.describe(`@core @${build}`, () => {
    test.use({ build });

    test('Enter adds a trimmed task last, as plain text, and blank text adds nothing @L2 @L6', async ({
      app,
    }) => {
      await app.visit();
      await expect(app).toShow({
        heading: 'Tasks',
        loading: false,
        counter: null,
        toggleAll: null,
        noMatches: false,
      });
      await expect(app.page.getByRole('textbox', { name: 'What needs to be done?' })).toBeFocused();

      await app.add('  Milk  ');
      await expect(app).toShow({ rows: ['Milk'], newTask: '', counter: '1 item left' });
      await app.add('   ');
      await app.add('<b>Eggs</b> &amp; ham');
      const rows = ['Milk', '<b>Eggs</b> &amp; ham'];
      await expect(app).toShow({ rows, counter: '2 items left', alerts: [], messages: {} });
      await expect(app.newTask).toBeFocused();
    });

    test('"Loading…" shows until the first read ends, and a task can be added meanwhile @L1', async ({
      app,
      host,
    }) => {
      await host.open({ seed: 2, latency: 1000 });
      const seeded = await host.storedRows();
      await expect(app).toShow({ loading: true, rows: [], counter: null });
      await expect(app.newTask).toBeFocused();

      await host.setLatency(0);
      await app.add('Milk');
      await app.wait(999);
      await expect(app).toShow({ loading: true, rows: ['Milk'] });
      await app.wait(1);
      await expect(app).toShow({ loading: false, rows: [...seeded, 'Milk'] });
    });

    test('toggles show in the row, the counter, toggle-all and "Clear completed" @L3 @L6', async ({
      app,
    }) => {
      await app.openWith('Milk', 'Eggs');
      await expect(app).toShow({ allChecked: false, clearCompleted: null });

      await app.toggle('Milk');
      await expect(app).toShow({
        rows: ['✓ Milk', 'Eggs'],
        counter: '1 item left',
        allChecked: false,
        clearCompleted: 'enabled',
      });
      await app.toggle('Eggs');
      await expect(app).toShow({ rows: ['✓ Milk', '✓ Eggs'], counter: '0 items left', allChecked: true });
      await app.checkbox('Mark all as complete').click();
      await expect(app).toShow({
        rows: ['Milk', 'Eggs'],
        counter: '2 items left',
        allChecked: false,
        clearCompleted: null,
      });
    });

    test('Undo brings deleted tasks back, whole and in their places @L5 @L6', async ({ app }) => {
      await app.openWith('Milk', 'Eggs', 'Tea');
      await app.openDetails('Milk');
      await app.notes.fill('Two pints');
      await app.press('Save');
      await app.toggle('Milk');
      await app.toggle('Tea');

      await app.press('Clear completed');
      await expect(app).toShow({ rows: ['Eggs'], undoOffer: 'Deleted 2 tasks' });
      await app.press('Undo');
      await expect(app).toShow({ rows: ['✓ Milk', 'Eggs', '✓ Tea'], undoOffer: null });
      await app.openDetails('Milk');
      await expect(app).toShow({ form: { title: 'Milk', notes: 'Two pints', due: '' } });
    });

    test('a search matches title and notes, ignores case and accents, and combines with the filter @S1 @S4', async ({
      app,
    }) => {
      await app.openWith('Café', 'Eggs', 'Tea');
      await app.openDetails('Tea');
      await app.notes.fill('From the cafe');
      await app.press('Save');
      await app.toggle('Café');

      await app.searchFor(' CAFE ');
      await expect(app).toShow({
        rows: ['✓ Café', 'Tea'],
        counter: '2 items left',
        toggleAll: 'disabled',
        clearCompleted: 'disabled',
      });
      await app.filter('Active');
      await expect(app).toShow({ rows: ['Tea'], noMatches: false });
      await app.searchFor('nothing');
      await expect(app).toShow({ rows: [], noMatches: true });
      await app.search.fill('');
      await expect(app).toShow({
        rows: ['Eggs', 'Tea'],
        noMatches: false,
        toggleAll: 'enabled',
        clearCompleted: 'enabled',
      });
    });

    test('Details opens a form whose address survives a reload, and an unknown id is not found @D1 @A2', async ({
      app,
    }) => {
      await app.openWith('Milk');
      await app.openDetails('Milk');
      const form = {
        address: expect.stringMatching(/^#\/tasks\/./),
        heading: 'Task details',
        form: milk,
        newTask: null,
      };
      await expect(app).toShow(form);
      await expect(app.title).toBeFocused();
      await app.page.reload();
      await expect(app).toShow(form);

      await app.visit('#/active');
      await expect(app).toShow({ filter: 'Active' });
      await app.visit('#/tasks/unknown');
      await expect(app).toShow({ notFound: true, form: null, alerts: [] });
      await app.link('Back to tasks').click();
      await expect(app).toShow({ address: '#/active', heading: 'Tasks', rows: ['Milk'] });
    });

    test('Save puts each message at its field, and returns to the list once all is valid @D2', async ({
      app,
    }) => {
      const notesMessage = expect.stringContaining('10,000');
      await app.openWith('Milk');
      await app.openDetails('Milk');
      await app.title.fill(' ');
      await app.notes.fill('n'.repeat(10_001));
      await expect(app).toShow({ messages: {} });
      await app.press('Save');
      await expect(app).toShow({ messages: { Title: 'Enter a title', Notes: notesMessage } });
      await expect(app.title).toBeFocused();

      await app.title.fill(' Oat milk ');
      await expect(app).toShow({ messages: { Notes: notesMessage } });
      await app.key('Enter');
      await expect(app.notes).toBeFocused();
      await app.notes.fill(' Two pints\n\n<i>cold</i> ');
      await app.title.fill('t'.repeat(501));
      await expect(app).toShow({ messages: { Title: expect.stringContaining('500') } });
      await app.title.fill(' Oat milk ');
      await app.press('Save');
      await expect(app).toShow({ address: '#/', rows: ['Oat milk'], asking: false });

      await app.openDetails('Oat milk');
      await expect(app).toShow({
        form: { ...milk, title: 'Oat milk', notes: ' Two pints\n\n<i>cold</i> ' },
        messages: {},
      });
    });

    test('a failed toggle rolls back with an alert, and Retry makes it again @F2 @L3', async ({
      app,
      host,
    }) => {
      await host.openWith('Milk');
      await host.setFailing('write');
      await host.setLatency(100);
      await app.toggle('Milk');
      await expect(app).toShow({ rows: ['✓ Milk'], counter: '0 items left' });
      await app.wait(100);
      await expect(app).toShow({
        rows: ['Milk'],
        counter: '1 item left',
        alerts: [`Couldn't update "Milk"`],
      });

      await host.setFailing(null);
      await app.answerAlert('Milk', 'Retry');
      await expect(app).toShow({ rows: ['✓ Milk'], alerts: [] });
      await app.wait(100);
      expect(await host.storedRows()).toEqual(['✓ Milk']);
    });
  });
}
