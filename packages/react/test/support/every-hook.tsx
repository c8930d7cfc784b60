import {
  AutoLayout,
  Spacer,
  StackView,
  useBreakpoint,
  useConstraint,
  useFrame,
  useGuide,
  useLayout,
  useView,
  View,
} from '@mortise/react';

export function EveryHook({ label = 'Title' }) {
  const [root, title, guide] = [useLayout({ fit: 'height' }), useView('title'), useGuide('guide')];
  useConstraint([guide.edges.equalTo(root.safeArea), title.edges.equalTo(guide)]);
  return (
    <main ref={root.ref} title={`${useFrame(title).width} ${useBreakpoint(root, { small: 0, large: 600 })}`}>
      <h1 ref={title.ref}>
        <StackView alignment="firstBaseline">
          <span>{label}</span>
          <Spacer />
          <View as="button" hidden>
            Secret
          </View>
        </StackView>
        <AutoLayout constraints="|-[a(500)]-|">
          <View name="a" />
        </AutoLayout>
      </h1>
    </main>
  );
}
