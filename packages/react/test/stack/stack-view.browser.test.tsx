import {
  AutoLayout,
  Spacer,
  StackView,
  useConstraint,
  useLayout,
  useStackView,
  useView,
  View,
} from '@mortise/react';
import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { TEXT } from '../support/content.js';
import { byId, expectRects, rectOf, takeLogs } from '../support/page.js';

const Box = ({ id, width, height }) => <div id={id} style={{ width, height }} />;

test('a stack works alone on a page, as tall as its content', () => {
  render(
    <StackView id="root" axis="vertical" spacing={10} alignment="leading" style={{ width: 200 }}>
      <Box id="a" width={50} height={20} />
      <>{[<Box key="b" id="b" width={80} height={30} />]}</>
      {false}
    </StackView>,
  );
  expectRects({ root: [0, 0, 200, 60], a: [0, 0, 50, 20], b: [0, 30, 80, 30] });
});

test('wrapping text is as tall as in normal flow', () => {
  render(
    <div style={{ width: 200 }}>
      <StackView id="root" spacing={10} alignment="top">
        <View id="icon" compressionResistance={751} style={{ width: 40, height: 40 }} />
        <div id="text">{TEXT}</div>
      </StackView>
      <div id="flow" style={{ width: 150 }}>
        {TEXT}
      </div>
    </div>,
  );
  const height = rectOf('flow')[3];
  expectRects({ root: [0, 0, 200, height], text: [50, 0, 150, height] });
});

test('spacers share the spare room equally', () => {
  render(
    <StackView id="root" style={{ width: 300 }}>
      <Box id="a" width={50} height={20} />
      <Spacer />
      <Box id="b" width={50} height={20} />
      <Spacer />
      <Box id="c" width={50} height={20} />
    </StackView>,
  );
  expectRects({ b: [125, 0, 50, 20], c: [250, 0, 50, 20] });
});

test('a hidden view takes no room and cannot be focused', () => {
  const Row = ({ hidden }) => (
    <StackView id="root" spacing={8} fit="both">
      <Box id="a" width={50} height={20} />
      <View id="b" as="button" hidden={hidden} style={{ width: 40, height: 60 }} />
      <Box id="c" width={50} height={20} />
    </StackView>
  );
  const { rerender } = render(<Row hidden />);
  expectRects({ root: [0, 0, 108, 20], c: [58, 0, 50, 20] });
  byId('b').focus();
  expect(document.activeElement).toBe(document.body);
  rerender(<Row hidden={false} />);
  expectRects({ root: [0, 0, 156, 60], b: [58, 0, 40, 60] });
  byId('b').focus();
  expect(document.activeElement).toBe(byId('b'));
});

test('views of different nested stacks can be given equal widths', () => {
  function Form() {
    const [short, long] = [useView('short', { hugging: 251 }), useView('long', { hugging: 251 })];
    const form = useStackView({ axis: 'vertical', spacing: 4 });
    useConstraint(short.width.equalTo(long.width));
    return (
      <div id="root" ref={form.ref} style={{ width: 300 }}>
        <StackView>
          <div id="short" ref={short.ref} style={{ width: 30, height: 20 }} />
          <Box id="a" width={10} height={20} />
        </StackView>
        <StackView>
          <div id="long" ref={long.ref} style={{ width: 90, height: 20 }} />
          <Box id="b" width={10} height={20} />
        </StackView>
      </div>
    );
  }
  render(<Form />);
  expectRects({ short: [0, 0, 90, 20], a: [90, 0, 210, 20], b: [90, 24, 210, 20] });
});

test("a stack in a view's content sizes that view", () => {
  render(
    <div style={{ width: 216 }}>
      <AutoLayout id="root" fit="height" constraints={['|[card]|', 'V:|[card][foot(10)]|']}>
        <View id="card" name="card" style={{ padding: 8 }}>
          <StackView axis="vertical" spacing={5}>
            <Box width={20} height={15} />
            <div>{TEXT}</div>
          </StackView>
        </View>
        <View id="foot" name="foot" />
      </AutoLayout>
      <div id="flow" style={{ width: 200 }}>
        {TEXT}
      </div>
    </div>,
  );
  const height = rectOf('flow')[3] + 36;
  expectRects({ card: [0, 0, 216, height], foot: [0, height, 0, 10], root: [0, 0, 216, height + 10] });
});

test('reordering, hiding, adding and a new axis or distribution keep state and focus', () => {
  const Fields = ({ names, hidden, ...style }) => (
    <StackView id="root" fit="both" {...style}>
      {names.map((name) => (
        <View
          as="input"
          key={name}
          id={name}
          hidden={name === hidden}
          style={{ width: 50, height: 20, boxSizing: 'border-box' }}
        />
      ))}
    </StackView>
  );
  const { rerender } = render(<Fields names={['a', 'b', 'c']} />);
  const field = byId('a');
  field.focus();
  field.value = 'typed';
  for (const [props, rect] of [
    [{ names: ['c', 'b', 'a'] }, [100, 0, 50, 20]],
    [{ names: ['c', 'b', 'a'], hidden: 'b' }, [50, 0, 50, 20]],
    [{ names: ['d', 'c', 'b', 'a'], axis: 'vertical' }, [0, 60, 50, 20]],
    [{ names: ['b', 'a'], distribution: 'fillEqually' }, [50, 0, 50, 20]],
  ]) {
    rerender(<Fields {...props} />);
    expectRects({ a: rect });
    expect([document.activeElement, field.value]).toEqual([field, 'typed']);
  }
});

test('an element that hides itself takes no room, and bare text is arranged', async () => {
  render(
    <StackView id="root" axis="vertical" spacing={5}>
      <Box id="a" width={9} height={30} />
      Text
      <Box id="b" width={9} height={10} />
    </StackView>,
  );
  expectRects({ b: [0, 60, null, 10] });
  byId('a').hidden = true;
  await Promise.resolve();
  expectRects({ b: [0, 25, null, 10] });
});

test('an empty stack, and one with everything hidden, have no height', () => {
  const { rerender } = render(<StackView id="root" spacing={8} />);
  expectRects({ root: [0, 0, null, 0] });
  rerender(
    <StackView id="root" spacing={8}>
      <View hidden>One</View>
      <View hidden>Two</View>
    </StackView>,
  );
  expectRects({ root: [0, 0, null, 0] });
});

test('useStackView arranges the given views in the given order, inside a layout', () => {
  function Page() {
    const [root, a, b] = [useLayout(), useView('a', { spacingAfter: 2 }), useView('b')];
    const stack = useStackView({
      distribution: 'fillEqually',
      spacing: 20,
      marginsRelative: true,
      arranged: [b, false, a],
    });
    useConstraint(stack.edges.equalTo(root.margins));
    return (
      <div id="root" ref={root.ref} style={{ width: 276, height: 100 }}>
        <div ref={stack.ref}>
          <div id="a" ref={a.ref} />
          <div id="b" ref={b.ref} />
        </div>
      </div>
    );
  }
  render(<Page />);
  expectRects({ b: [28, 28, 100, 44], a: [148, 28, 100, 44] });
});

test('a named stack and its views take the constraints of an <AutoLayout>', () => {
  render(
    <AutoLayout
      id="root"
      style={{ width: 300, height: 100 }}
      constraints={['|-[row]-|', 'V:|-[row]', ({ a, row }) => a.width.equalTo(row.width.times(0.25))]}
    >
      <StackView name="row">
        <View id="a" name="a">
          A
        </View>
        <View id="b">B</View>
      </StackView>
    </AutoLayout>,
  );
  expectRects({ a: [20, 20, 65, 20], b: [85, 20, 195, 20] });
});

test('a baseline alignment on a vertical stack is a clear error', () => {
  expect(() => render(<StackView axis="vertical" alignment="firstBaseline" />)).toThrow(
    'is a vertical stack, so it cannot have the alignment firstBaseline',
  );
  takeLogs();
});
