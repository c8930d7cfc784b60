// Everyday layouts. The Next.js check renders them in a Server Component, so they hold no functions.
import { AutoLayout, Spacer, StackView, View } from '@mortise/react';

const TEXT = 'The quick brown fox jumps over the lazy dog, and then over it again for good measure.';
const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="120" height="90"><rect width="120" height="90" fill="teal"/></svg>')}`;
const FIELDS = ['Name', 'Email address', 'City'];

export const SCREENS = {
  toolbar: (
    <StackView as="header" alignment="center" spacing={12} margins={12} marginsRelative>
      <img src={PICTURE} width={40} height={30} alt="" />
      <h1 style={{ fontSize: 20 }}>Workshop</h1>
      <Spacer />
      <a href="#docs">Docs</a>
      <button>Sign in</button>
    </StackView>
  ),
  priorities: (
    <StackView axis="vertical" spacing={8}>
      <StackView alignment="top" spacing={12}>
        <View hugging={251} compressionResistance={751}>
          From the workshop
        </View>
        <StackView axis="vertical" spacing={4}>
          <StackView alignment="firstBaseline" spacing={8}>
            <View as="h3" compressionResistance={{ horizontal: 749 }} hugging={{ horizontal: 249 }}>
              Six ash chairs and a table
            </View>
            <small>9 May</small>
          </StackView>
          <p>{TEXT}</p>
        </StackView>
      </StackView>
      <StackView distribution="fillEqually" spacing={8}>
        <button>Reply</button>
        <button>Forward to all</button>
      </StackView>
    </StackView>
  ),
  dialog: (
    <AutoLayout
      fit="height"
      constraints={[
        'H:|-[title,message]-|',
        'H:|-[cancel]-12-[accept(==cancel)]-|',
        'V:|-[title]-[message]-20-[cancel,accept]-|',
      ]}
    >
      <View name="title" as="h2">
        Delete this drawing?
      </View>
      <View name="message" as="p">
        {TEXT}
      </View>
      <View name="cancel" as="button">
        No
      </View>
      <View name="accept" as="button">
        Delete it for good
      </View>
    </AutoLayout>
  ),
  media: (
    <AutoLayout
      fit="height"
      margins={12}
      constraints={[
        'H:|-[photo(48)]-12-[title]',
        { format: 'H:[title]-(>=8)-[date]-|', align: ['firstBaseline'] },
        'H:[photo]-12-[body]-|',
        'V:|-[photo(48)]-(>=12)-|',
        'V:|-[title]-4-[body]-(>=12)-|',
      ]}
    >
      <View name="photo" as="img" src={PICTURE} alt="" />
      <View name="title" as="strong" compressionResistance={{ horizontal: 749 }}>
        Cutting a mortise by hand, in oak
      </View>
      <View name="date" as="small">
        9 May
      </View>
      <View name="body">{TEXT}</View>
    </AutoLayout>
  ),
  form: (
    <AutoLayout
      as="form"
      fit="height"
      constraints={[
        'V:|-[field0]-12-[field1]-12-[field2]-20-[send]-|',
        'H:[send]-|',
        FIELDS.map((_, i) => ({
          format: `H:|-[label${i}${i > 0 ? '(==label0)' : ''}]-12-[field${i}]-|`,
          align: ['firstBaseline'],
        })),
      ]}
    >
      {FIELDS.flatMap((label, i) => [
        <View key={label} name={`label${i}`} as="label" hugging={251} compressionResistance={751}>
          {label}
        </View>,
        <View key={i} name={`field${i}`} as="input" aria-label={label} style={{ padding: 8 }} />,
      ])}
      <View name="send" as="button">
        Send
      </View>
    </AutoLayout>
  ),
  sidebar: (
    <AutoLayout
      fit="height"
      constraints={['H:|[side(25%@900,>=120,<=260)]-16-[main]|', 'V:|[side]-(>=0)-|', 'V:|[main]-(>=0)-|']}
    >
      <View name="side" as="nav">
        Chairs, tables and other furniture
      </View>
      <View name="main" as="main">
        {TEXT} {TEXT}
      </View>
    </AutoLayout>
  ),
};
