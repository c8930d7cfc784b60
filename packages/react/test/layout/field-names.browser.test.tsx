import { AutoLayout, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { forwardRef } from 'react';
import { expect, test } from 'vitest';
import { byId, expectRects } from '../support/page.js';

const Input = forwardRef((props, ref) => <input ref={ref} {...props} />);
const Wrapped = forwardRef((props, ref) => <View as="input" ref={ref} {...props} />);

function submitted(children) {
  render(
    <AutoLayout
      as="form"
      id="root"
      fit="height"
      style={{ width: 300 }}
      constraints={['H:|[a(100)][b]|', 'V:|[a(30),b]|']}
    >
      {children}
    </AutoLayout>,
  );
  expectRects({ a: [0, 0, 100, 30], b: [100, 0, 200, 30] });
  return Object.fromEntries(new FormData(byId('root')));
}

test.each([
  ['a tag', 'input'],
  ['a component', Input],
  ['a component that is a view itself', Wrapped],
])('a field that is %s is submitted under the name of its view', (_, as) => {
  const fields = ['a', 'b'].map((name) => (
    <View key={name} as={as} id={name} name={name} defaultValue={`${name}!`} />
  ));
  expect(submitted(fields)).toEqual({ a: 'a!', b: 'b!' });
});

test('the views of a radio group have names of their own, and one fieldName', () => {
  const radios = ['a', 'b'].map((name) => (
    <View
      key={name}
      as={Input}
      type="radio"
      id={name}
      name={name}
      fieldName="plan"
      value={name}
      defaultChecked={name === 'b'}
    />
  ));
  expect(submitted(radios)).toEqual({ plan: 'b' });
});
