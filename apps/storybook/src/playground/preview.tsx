import type { LayoutDocument } from '@mortise/core/document';
import { AutoLayout, View } from '@mortise/react';
import { Component, memo, type ReactNode } from 'react';
import { messageOf, type Sketch } from './sketch.js';

interface PreviewProps {
  readonly document: LayoutDocument;
  readonly direction: Sketch['direction'];
  readonly fits: boolean;
}

const TINTS = ['', 'green', 'amber', 'purple'];

function Tiles({ document, direction, fits }: PreviewProps): ReactNode {
  return (
    <AutoLayout
      document={document}
      dir={direction}
      fit={fits ? 'height' : undefined}
      style={{ height: fits ? undefined : '100%' }}
      data-testid="preview"
    >
      {Object.keys(document.views).map((name, i) => (
        <View key={name} name={name} data-view={name} className={`tile ${TINTS[i % TINTS.length]}`} />
      ))}
    </AutoLayout>
  );
}

interface Failure {
  readonly document: LayoutDocument | null;
  readonly message: string | null;
}

/** Should a document that was read well fail to render, the text in the editor must outlive that. */
class Boundary extends Component<{ document: LayoutDocument; children: ReactNode }, Failure> {
  override state: Failure = { document: null, message: null };

  static getDerivedStateFromProps({ document }: PreviewProps, state: Failure): Failure {
    return document === state.document ? state : { document, message: null };
  }

  static getDerivedStateFromError(error: unknown): Partial<Failure> {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    return this.state.message === null ? this.props.children : <p role="alert">{this.state.message}</p>;
  }
}

/** A tinted box for each view. Its name is drawn out of the flow, so that it gives the view no size. */
export const Preview = memo(function Preview(props: PreviewProps): ReactNode {
  return (
    <Boundary document={props.document}>
      <Tiles {...props} />
    </Boundary>
  );
});
