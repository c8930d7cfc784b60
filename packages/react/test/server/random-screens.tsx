// Seeded screens: rows of everyday kinds under one another, some in cards, and some beside a sidebar.
import { AutoLayout, Spacer, StackView, View } from '@mortise/react';
import { picture, TEXT } from '../support/content.js';

const FIRM = { hugging: 251, compressionResistance: 751 };

/** Each gives its views, its formats, and the views that its top and its bottom are taken from. */
const ROWS = {
  paragraph: ({ view, long }) => {
    const a = view(long());
    return { formats: [`H:|-[${a}]-|`], top: a, bottom: a };
  },
  header: ({ view, short, random, gap }) => {
    const [a, b] = [view(short() + ' ' + short(), { as: 'h3' }), view(short(), { as: 'small', ...FIRM })];
    const align = random.pick(['top', 'firstBaseline', 'centerY']);
    return { formats: [{ format: `H:|-[${a}]-(>=${gap})-[${b}]-|`, align: [align] }], top: a, bottom: a };
  },
  media: ({ view, short, long, random, gap }) => {
    const side = random.pick([32, 48, 64]);
    const [a, b, c] = [view(null, { as: 'img', src: picture(80, 80), alt: '' }), view(short()), view(long())];
    const formats = [`H:|-[${a}(${side})]-${gap}-[${b},${c}]-|`, `V:[${a}(${side})]`, `V:[${b}]-4-[${c}]`];
    return { formats, top: `${a},${b}`, bottom: `${a},${c}`, isRagged: true };
  },
  buttons: ({ view, short, random, gap }) => {
    const [a, ...rest] = Array.from({ length: random.int(2, 3) }, () => view(short(), { as: 'button' }));
    const format = `H:|-[${a}]${rest.map((b) => `-${gap}-[${b}(==${a})]`).join('')}-|`;
    return { formats: [format], top: [a, ...rest].join(), bottom: [a, ...rest].join() };
  },
  action: ({ view, short, random }) => {
    const a = view(short(), { as: 'button' });
    return { formats: [random.pick([`H:[${a}]-|`, `H:|-[${a}]`, `H:|-[${a}(50%)]`])], top: a, bottom: a };
  },
  field: ({ view, short, labels }) => {
    const [a, b] = [
      view(short(), { as: 'label', ...FIRM }),
      view(null, { as: 'input', style: { padding: 6 } }),
    ];
    const format = `H:|-[${a}${labels.length > 0 ? `(==${labels[0]})` : ''}]-12-[${b}]-|`;
    labels.push(a);
    return { formats: [{ format, align: ['firstBaseline'] }], top: b, bottom: b };
  },
  banner: ({ view, random }) => {
    const [a, ratio] = [view(null, { style: { background: 'teal' } }), random.pick([0.25, 9 / 16])];
    return {
      formats: [`H:|-[${a}]-|`, (all) => all[a].height.equalTo(all[a].width.times(ratio))],
      top: a,
      bottom: a,
    };
  },
  caption: ({ view, long, parent }) => {
    const a = view(long());
    const centred = (all) => all[a].centerX.equalTo(all[parent].centerX);
    return { formats: [`H:|-(>=20)-[${a}]-(>=20)-|`, centred], top: a, bottom: a };
  },
  columns: ({ view, long, random, gap }) => {
    const [a, b] = [view(long()), view(long())];
    const format = `H:|-[${a}(${random.pick(['30%', `==${b}`, '40%@900,>=80,<=240'])})]-${gap}-[${b}]-|`;
    return { formats: [format], top: `${a},${b}`, bottom: `${a},${b}` };
  },
  toolbar: ({ add, short, gap }) => {
    const a = add((name) => (
      <StackView key={name} name={name} alignment="center" spacing={gap}>
        <strong>{short()}</strong>
        <Spacer />
        <button>{short()}</button>
      </StackView>
    ));
    return { formats: [`H:|-[${a}]-|`], top: a, bottom: a };
  },
  card: ({ add, column }) => {
    const formats = [];
    const a = add((name) => (
      <View key={name} name={name} margins={12} style={{ border: '1px solid', borderRadius: 8 }}>
        {column(name, 1, 2, formats, false)}
      </View>
    ));
    return { formats: [`H:|-[${a}]-|`, formats], top: a, bottom: a };
  },
};

export function randomScreen(random) {
  let count = 0;
  const short = () => random.pick(['Oak', 'Save', 'Walnut', 'See all', 'Address']);
  const long = () => TEXT.repeat(2).slice(0, random.pick([19, 43, 85, 150]));

  function column(parent, least, most, constraints, nests) {
    const [elements, labels] = [[], []];
    const add = (make) => {
      const name = `v${count++}`;
      elements.push(make(name));
      return name;
    };
    const view = (text, props) =>
      add((name) => (
        <View key={name} name={name} {...props}>
          {text ?? undefined}
        </View>
      ));
    let [above, ragged] = ['|', false];
    for (let i = random.int(least, most); i > 0; i--) {
      const gap = random.pick([8, 12, 16]);
      const kind = random.pick(Object.keys(ROWS).filter((each) => nests || each !== 'card'));
      const row = ROWS[kind]({ add, view, short, long, random, gap, labels, parent, column });
      constraints.push(row.formats, `V:${above}-${ragged ? `(>=${gap})` : gap}-[${row.top}]`);
      // After a ragged row, nothing else says that these start together.
      const [first, ...others] = row.top.split(',');
      constraints.push((all) => others.map((other) => all[other].top.equalTo(all[first].top)));
      [above, ragged] = [`[${row.bottom}]`, row.isRagged];
    }
    constraints.push(`V:${above}-${ragged ? '(>=16)' : 16}-|`);
    return elements;
  }

  const constraints = [];
  const hasSidebar = random.chance(0.2);
  const rows = column(hasSidebar ? 'main' : 'root', 2, 5, constraints, true);
  if (hasSidebar) constraints.push('H:|[side(20%@900,>=56,<=220)][main]|', 'V:|[side,main]|');
  return (
    <AutoLayout fit="height" constraints={constraints}>
      {hasSidebar && <View name="side">Menu</View>}
      {hasSidebar ? <View name="main">{rows}</View> : rows}
    </AutoLayout>
  );
}
