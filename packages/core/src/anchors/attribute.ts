export type Axis = 'horizontal' | 'vertical';
export type AnchorKind = Axis | 'size';

/** What kind of anchor each attribute gives. */
export const ATTRIBUTES = {
  left: 'horizontal',
  right: 'horizontal',
  leading: 'horizontal',
  trailing: 'horizontal',
  centerX: 'horizontal',
  top: 'vertical',
  bottom: 'vertical',
  centerY: 'vertical',
  firstBaseline: 'vertical',
  lastBaseline: 'vertical',
  width: 'size',
  height: 'size',
} as const;

export type Attribute = keyof typeof ATTRIBUTES;

export function isAttribute(name: unknown): name is Attribute {
  return typeof name === 'string' && Object.hasOwn(ATTRIBUTES, name);
}

export function axisOf(attribute: Attribute): Axis {
  const kind = ATTRIBUTES[attribute];
  if (kind !== 'size') return kind;
  return attribute === 'width' ? 'horizontal' : 'vertical';
}

export const AXES: readonly Axis[] = ['horizontal', 'vertical'];

/** The attributes of each axis by their role, so that code for one axis serves both. */
export const ALONG = {
  horizontal: { start: 'leading', end: 'trailing', center: 'centerX', size: 'width', cross: 'vertical' },
  vertical: { start: 'top', end: 'bottom', center: 'centerY', size: 'height', cross: 'horizontal' },
} as const;
