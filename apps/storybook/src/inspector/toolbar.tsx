import { LayoutInspector } from '@mortise/react/debug';
import type { Decorator, Preview } from '@storybook/react-vite';

export const inspectorGlobalTypes = {
  inspector: {
    description: 'Layout inspector',
    toolbar: {
      icon: 'ruler',
      items: [
        { value: 'off', title: 'Inspector off' },
        { value: 'on', title: 'Inspector on' },
      ],
      dynamicTitle: true,
    },
  },
} satisfies Preview['globalTypes'];

export const inspectorGlobals = { inspector: 'off' };

/** A story that shows an inspector already sets `parameters.ownInspector`. */
export const withInspector: Decorator = (Story, { globals, parameters, viewMode }) => (
  <LayoutInspector enabled={globals.inspector === 'on' && viewMode === 'story' && !parameters.ownInspector}>
    <Story />
  </LayoutInspector>
);
