import { expect, test } from 'vitest';
import { TRANSITIONS } from './state.ts';

const EVENTS = ['abort', 'succeed', 'fail', 'settle', 'keep', 'discard', 'dispose'];

function* histories(length) {
  if (length === 0) return yield [];
  for (const rest of histories(length - 1)) for (const event of EVENTS) yield [...rest, event];
}

function play(events) {
  let state = 'reading';
  const actions = [];
  for (const event of events) {
    const [next = state, action] = TRANSITIONS[state][event] ?? [];
    state = next;
    if (action) actions.push(action);
  }
  return { state, actions };
}

test('whatever follows a commit, the files stay unless the request failed first or the app discarded them', () => {
  for (const history of histories(5)) {
    const events = [...history, 'settle'];
    const open = events.slice(0, events.indexOf('settle'));
    const failed = open.find((event) => event === 'succeed' || event === 'fail') === 'fail' && !open.includes('keep');
    const { state, actions } = play(['check', 'commit', ...events]);
    const stays = !failed && !events.includes('discard');
    expect(state === 'undone', events.join()).toBe(!stays);
    // Confirming drops what was replaced, so it never comes before a rollback that could have restored that.
    expect(actions.includes('confirm'), events.join()).toBe(!failed && !open.includes('discard'));
  }
});

test.each([[[]], [['check']]])('a form that is aborted after %j is never committed or confirmed', (before) => {
  for (const history of histories(3)) {
    const { state, actions } = play([...before, 'abort', 'check', 'commit', ...history]);
    expect([state, actions[0], actions.includes('confirm')]).toEqual(['undone', 'undo all', false]);
  }
});
