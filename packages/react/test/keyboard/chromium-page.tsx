import {
  AutoLayout,
  KeyboardAccessory,
  KeyboardAvoidingView,
  useKeyboardInset,
  useKeyboardOverlay,
  View,
} from '@mortise/react';
import { createRoot } from 'react-dom/client';

function Overlay() {
  useKeyboardOverlay();
  return null;
}

function Page({ overlays }) {
  return (
    <>
      <output id="state">{JSON.stringify(useKeyboardInset())}</output>
      {Array.from({ length: overlays }, (_, i) => (
        <Overlay key={i} />
      ))}
      <KeyboardAvoidingView safeArea style={{ position: 'fixed', inset: 0 }}>
        <div id="avoiding" style={{ height: '100%' }} />
      </KeyboardAvoidingView>
      <AutoLayout
        style={{ position: 'fixed', inset: 0 }}
        constraints={[
          'H:|[composer]|',
          ({ root, safe, composer }) => [
            safe.edges.equalTo(root.safeArea),
            composer.bottom.equalTo(root.keyboard.top),
          ],
        ]}
      >
        <View id="safe" name="safe" />
        <View id="composer" name="composer" as="input" />
      </AutoLayout>
      <KeyboardAccessory id="bar" />
    </>
  );
}

const root = createRoot(document.getElementById('app'));
window.show = (overlays) => root.render(<Page overlays={overlays} />);
window.show(0);
