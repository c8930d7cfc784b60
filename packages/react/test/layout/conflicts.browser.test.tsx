import { AutoLayout, StackView, useConstraint, useView, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { byId, frames, takeLogs } from '../support/page.js';

afterEach(() => void takeLogs());

function Listed({ least }) {
  const [conflicts, setConflicts] = useState([]);
  return (
    <>
      <AutoLayout
        id="root"
        style={{ width: 300, height: 40 }}
        constraints={['HV:|[a]|', ({ a }) => least && a.width.atLeast(least)]}
        onConflict={(conflict) => setConflicts((all) => [...all, conflict])}
        onConflictEnd={(conflict) => setConflicts((all) => all.filter((other) => other !== conflict))}
      >
        <View name="a" />
      </AutoLayout>
      <output id="count">{conflicts.length}</output>
    </>
  );
}

test('a list of conflicts in state follows them as they come and go', async () => {
  const { rerender } = render(<Listed least={400} />, { wrapper: StrictMode });
  const counts = [byId('count').textContent];
  for (const step of [
    () => rerender(<Listed least={450} />),
    () => (byId('root').style.width = '500px'),
    () => rerender(<Listed least={600} />),
    () => rerender(<Listed least={0} />),
  ]) {
    step();
    await frames(3);
    counts.push(byId('count').textContent);
  }
  expect(counts).toEqual(['1', '1', '0', '1', '0']);
});

test("a stack's conflict ends when its last constraint goes", async () => {
  const [onConflict, onConflictEnd] = [vi.fn(), vi.fn()];
  function Row({ isTight }) {
    const a = useView('a');
    useConstraint(isTight && a.width.equalTo(400));
    return (
      <StackView style={{ width: 300 }} onConflict={onConflict} onConflictEnd={onConflictEnd}>
        <p {...a.props}>a</p>
      </StackView>
    );
  }
  const { rerender } = render(<Row isTight />);
  expect([onConflict.mock.calls.length, onConflictEnd.mock.calls.length]).toEqual([1, 0]);
  rerender(<Row />);
  await frames();
  expect(onConflictEnd.mock.calls).toEqual(onConflict.mock.calls);
});
