import { expect, test, vi } from 'vitest';
import { processBudget } from './budget.ts';

test('a budget takes what fits, and counts what is added anyway', () => {
  const budget = processBudget('counting', 10);
  expect([budget.take(10), budget.take(1), budget.exceeded]).toEqual([true, false, false]);
  budget.add(1);
  expect(budget.exceeded).toBe(true);
  budget.release(11);
  expect(budget.held).toBe(0);
});

test('two copies of the package share a budget of the same name and size', async () => {
  processBudget('shared', 10).add(7);
  vi.resetModules();
  const copy = (await import('./budget.ts')).processBudget;
  expect(copy).not.toBe(processBudget);
  expect([copy('shared', 10).held, copy('shared', 11).held, copy('other', 10).held]).toEqual([7, 0, 0]);
});
