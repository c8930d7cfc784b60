import { AutoLayout, Spacer, StackView, View } from '@mortise/react';
import { describe, expect, test } from 'vitest';
import { picture, TEXT } from '../support/content.js';
import { takeLogs } from '../support/page.js';
import { SCREENS } from './screens.js';
import { shifts } from './serve.js';

const texts = (contents, props = {}) =>
  Object.entries(contents).map(([name, text]) => (
    <View key={name} name={name} {...props[name]}>
      {text}
    </View>
  ));
const fitted = (constraints, children, props) => (
  <AutoLayout fit="height" constraints={constraints} {...props}>
    {children}
  </AutoLayout>
);
const CARD = { border: '1px solid', padding: 5 };
const Title = () => <View name="title">A title of some length</View>;
const Named = ({ name }) => <View name={name}>{TEXT}</View>;
const Gap = () => <Spacer />;
const Icon = () => <img src={picture(24, 24)} alt="" />;
const Plain = ({ children }) => <p>{children}</p>;

const KINDS = {
  'buttons as wide as the wider, at the trailing edge': fitted(
    ['H:|-[text]-|', 'H:|-(>=20)-[no]-[yes(==no)]-|', 'V:|-[text]-[no,yes]-|'],
    texts({ text: TEXT, no: 'No', yes: 'Yes, delete it' }, { no: { as: 'button' }, yes: { as: 'button' } }),
  ),
  'a label column with a share as its limit': fitted(
    [
      'H:|-[a]-[x]-|',
      'H:|-[b(==a)]-[y]-|',
      'V:|-[a,x]-[b,y]-|',
      ({ root, a }) => a.width.atMost(root.width.times(0.3)),
    ],
    texts(
      { a: 'Name', x: 'Oak', b: 'Where it is to be delivered', y: 'The yard' },
      { a: { hugging: 251, compressionResistance: 751 }, b: { hugging: 251, compressionResistance: 751 } },
    ),
  ),
  'a readable column, centred between bounds': fitted(
    [
      'H:|-(>=16)-[text(640@900)]-(>=16)-|',
      'V:|-[text]-|',
      ({ root, text }) => text.centerX.equalTo(root.centerX),
    ],
    texts({ text: TEXT + TEXT }),
  ),
  'natural sizes, centred both ways': (
    <AutoLayout
      style={{ height: 400 }}
      constraints={[
        'V:[title]-[note]',
        'H:|-(>=20)-[note]-(>=20)-|',
        ({ root, title, note }) => [title.center.equalTo(root), note.centerX.equalTo(root.centerX)],
      ]}
    >
      {texts({ title: 'Nothing here', note: TEXT })}
    </AutoLayout>
  ),
  'a title centred on a fixed logo': fitted(
    [{ format: 'H:|-[logo(40)]-[title]-(>=8)-[skip]-|', align: ['centerY'] }, 'V:|-[logo(60)]-|'],
    texts(
      { logo: null, title: 'Welcome to the workshop, all of you', skip: 'Skip' },
      { skip: { as: 'button' } },
    ),
  ),
  'an aspect ratio': fitted(
    [
      'H:|-[video,caption]-|',
      'V:|-[video]-[caption]-|',
      ({ video }) => video.height.equalTo(video.width.times(9 / 16)),
    ],
    texts({ video: 'Video', caption: TEXT }),
  ),
  'a picture that keeps its own ratio': fitted(
    ['H:|-[photo(40%@900,>=72,<=180)]-16-[title,about]-|', 'H:|-[save]-12-[book(==save)]-|'].concat(
      'V:|-[photo]-(>=16)-[save,book]-|',
      'V:|-[title]-4-[about]-(>=16)-[save]',
    ),
    [
      <View key="photo" name="photo" as="img" src={picture(400, 300)} width={400} height={300} alt="" />,
      texts(
        { title: 'Ridge cabin', about: TEXT, save: 'Save', book: 'Book' },
        { book: { style: { textAlign: 'center' } } },
      ),
    ],
  ),
  'a header, a body that scrolls and a footer': (
    <AutoLayout
      style={{ height: 300 }}
      constraints={[
        'H:|[header,page,footer]|',
        'V:|[header][page][footer(44)]|',
        'HV:|-16-[body]-16-|',
        ({ page }) => page.contentGuide.width.equalTo(page.frameGuide.width),
      ]}
    >
      <View name="header">Header</View>
      <View name="page" scroll="vertical" style={{ scrollbarWidth: 'none' }}>
        <View name="body">{TEXT.repeat(12)}</View>
      </View>
      <View name="footer">Footer</View>
    </AutoLayout>
  ),
  'labels that line up across two cards': fitted(
    [
      'H:|[sender,recipient]|',
      'V:|[sender]-12-[recipient]|',
      'H:|-16-[from]-12-[a]-16-|',
      'H:|-16-[to(==from)]-12-[b]-16-|',
      'V:|-16-[from,a,to,b]-16-|',
    ],
    texts(
      {
        sender: texts(
          { from: 'From', a: 'The mill' },
          { from: { hugging: 251, compressionResistance: 751 } },
        ),
        recipient: texts({ to: 'Deliver to', b: TEXT }, { to: { hugging: 251, compressionResistance: 751 } }),
      },
      { sender: { style: CARD }, recipient: { style: CARD } },
    ),
  ),
  'cards with columns of their own': fitted(
    ['H:|[one,two]|', 'V:|[one]-12-[two]|', 'H:|-[a]-[b]-|', 'H:|-[c]-[d]-|', 'V:|-[a,b,c,d]-|'],
    texts({
      one: texts({ a: 'A long label', b: 'Oak' }, { a: { hugging: 251, compressionResistance: 751 } }),
      two: texts({ c: 'To', d: TEXT }, { c: { hugging: 251, compressionResistance: 751 } }),
    }),
  ),
  'a stack among the views': fitted(
    ['H:|-[bar,text]-|', 'V:|-[bar]-[text]-|'],
    [
      <StackView key="bar" name="bar" spacing={8} alignment="center">
        <h2>Title</h2>
        <Spacer />
        <button>Edit</button>
      </StackView>,
      texts({ text: TEXT }),
    ],
  ),
  'a constraint that reaches into two stacks': fitted(
    ['HV:|[cards]|', ({ a, b }) => a.height.equalTo(b.height)],
    <StackView name="cards" distribution="fillEqually" alignment="top" spacing={12}>
      {Object.entries({ a: 'Short', b: TEXT }).map(([name, text]) => (
        <StackView key={name} axis="vertical" spacing={6} style={{ padding: 14, border: '1px solid' }}>
          <strong>Plan {name}</strong>
          <View name={name}>{text}</View>
          <span>€9</span>
        </StackView>
      ))}
    </StackView>,
  ),
  'a document with a stack and a guide': (
    <AutoLayout
      fit="height"
      document={{
        version: 1,
        views: {
          row: { stack: { spacing: 8, alignment: 'top', arranged: ['a', 'b'] } },
          a: { hugging: 251, compressionResistance: 751 },
          b: {},
          c: {},
        },
        guides: { half: {} },
        constraints: ['H:|-[row]-|', 'H:|[half(50%)][c]-|', 'V:|[half]|', 'V:|-[row]-[c]-|'],
      }}
    >
      {texts({ a: 'Label', b: TEXT, c: TEXT })}
    </AutoLayout>
  ),
  'left and right': fitted(
    [
      'V:|-[a,b]-|',
      ({ root, a, b }) => [a.left.equalTo(root.left.plus(10)), b.right.equalTo(root.right.minus(40))],
    ],
    texts({ a: 'Left', b: 'Right' }),
  ),
  'views in plain wrappers and in components': fitted(
    ['H:|-[title]-|', 'H:|-40-[body,end]-|', 'V:|-[title]-[body]-[end]-|'],
    <>
      <Title />
      <Named name="body" />
      <section>
        <div>{texts({ end: 'The end' })}</div>
      </section>
    </>,
  ),
  'a view that is absent, with a fallback': fitted(
    ['H:|-[banner,body]-|', 'V:|-[banner]-[body]', 'V:|-(40@500)-[body]-|'],
    texts({ body: TEXT }),
  ),
  'a container that fits both ways': fitted(
    ['H:|-[no]-[yes(==no)]-|', 'V:|-[no,yes]-|'],
    texts({ no: 'No', yes: 'Yes, do it' }),
    { fit: 'both' },
  ),
  'a stack whose children are components': (
    <StackView spacing={8} alignment="center">
      <Icon />
      <Plain>One</Plain>
      <Gap />
      <Plain>Two</Plain>
    </StackView>
  ),
  'a stack with an icon in a component, and text': (
    <StackView spacing={8} alignment="top">
      <Icon />
      <Plain>{TEXT}</Plain>
      <button>Open</button>
    </StackView>
  ),
  'a stack with hidden views and gaps of their own': (
    <StackView axis="vertical" spacing={8} alignment="center">
      <View spacingAfter={30}>One</View>
      <View hidden>{null}</View>
      Two {2}
      <View>{TEXT}</View>
    </StackView>
  ),
};

describe.each(['ltr', 'rtl'])('with no script, %s, texts lie where the running page puts them', (dir) => {
  test.each(Object.keys({ ...SCREENS, ...KINDS }))('in %s', async (name) => {
    expect(await shifts(SCREENS[name] ?? KINDS[name], { dir })).toEqual([]);
    expect(takeLogs().filter((log) => !log.includes('ambiguous'))).toEqual([]);
  });
});
