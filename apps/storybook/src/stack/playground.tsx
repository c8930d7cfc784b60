import { StackView, View, type StackAlignment, type StackDistribution } from '@mortise/react';
import { useState, type ReactNode } from 'react';

interface PlaygroundProps {
  axis: 'horizontal' | 'vertical';
  distribution: StackDistribution;
  alignment: StackAlignment;
  spacing: number;
  margins: number;
  marginsRelative: boolean;
  baselineRelative: boolean;
  dir: 'ltr' | 'rtl';
  /** These three apply to the second view. */
  spacingAfter?: number;
  hugging: number;
  compressionResistance: number;
}

const WOODS = [
  { name: 'Oak', className: 'tile', fontSize: 15 },
  { name: 'Elm', className: 'tile green', fontSize: 28 },
  { name: 'Black\nwalnut', className: 'tile amber', fontSize: 15 },
  { name: 'Ash', className: 'tile purple', fontSize: 20 },
  { name: 'Yew', className: 'tile red', fontSize: 13 },
];

export function Playground(props: PlaygroundProps): ReactNode {
  const { axis, alignment, spacingAfter, hugging, compressionResistance, ...options } = props;
  const [count, setCount] = useState(3);
  const [hidden, setHidden] = useState<Record<string, boolean>>({});
  const woods = WOODS.slice(0, count);

  // Baselines line up only side by side, and the types say so.
  const onBaseline = alignment === 'firstBaseline' || alignment === 'lastBaseline';
  const style = !onBaseline ? { axis, alignment } : axis === 'horizontal' ? { axis, alignment } : { axis };

  return (
    <>
      <StackView
        {...options}
        {...style}
        role="list"
        className="surface"
        style={{ height: axis === 'horizontal' ? 140 : 380 }}
      >
        {woods.map(({ name, className, fontSize }, index) => (
          <View
            key={name}
            role="listitem"
            hidden={hidden[name]}
            className={className}
            style={{ fontSize, whiteSpace: 'pre', overflow: 'hidden' }}
            {...(index === 1 && { spacingAfter, hugging, compressionResistance })}
          >
            {name}
          </View>
        ))}
      </StackView>
      <p style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        <button
          className="button primary"
          disabled={count === WOODS.length}
          onClick={() => setCount(count + 1)}
        >
          Add
        </button>
        <button className="button" disabled={count === 0} onClick={() => setCount(count - 1)}>
          Remove
        </button>
        {woods.map(({ name }) => (
          <button
            key={name}
            className="button"
            onClick={() => setHidden({ ...hidden, [name]: !hidden[name] })}
          >
            {hidden[name] ? 'Show' : 'Hide'} {name}
          </button>
        ))}
      </p>
    </>
  );
}
