import type { Length, LengthInsetsValue } from '../anchors/length.js';
import { Arrangement } from './arrangement.js';
import type { StackOf } from '../stack/stack-item.js';
import type { StackStyle } from '../stack/stack-options.js';
import { checkStack } from './check-stack.js';
import { Box } from './box.js';
import type { Constraint } from './constraint.js';
import type { Changes } from './changes.js';
import type { Size } from './frame.js';
import { InsetGuide } from './inset-guide.js';
import { resolveSettings } from './resolve-settings.js';
import {
  mergeSettings,
  ROOT_DEFAULTS,
  VIEW_DEFAULTS,
  type AxisPriorities,
  type AxisPrioritiesValue,
  type Settings,
  type ViewSettings,
} from './view-options.js';

export type StackOptions = StackStyle & { readonly arranged?: readonly View[] };

export type Stack = StackOf<View>;

export interface ViewChanges extends ViewSettings {
  /** Makes it a stack view, which takes the arranged views as its children. */
  readonly stack?: StackOptions;
}

export interface ViewOptions extends ViewChanges {
  /** @default the root */
  readonly parent?: View;
}

/** A rectangle that may have content of its own and other views inside it. */
export class View extends Box {
  /** @internal */
  childBoxes: Set<Box> | null = null;
  /** @internal Its settings with their lengths as they were given. */
  given: Settings<Length>;
  private current: Settings;
  /** @internal */
  arrangement: Arrangement | null = null;
  /** @internal Required hugging and resistance, which can break like any constraint. */
  sizeConstraints: (Constraint | undefined)[] | null = null;
  /** @internal Whether its text stays at its top when it is stretched, as in the DOM. */
  textAtTop = false;
  private marginsGuide: InsetGuide | null = null;

  /** @internal */
  constructor(engine: Changes, name: string, parent: View | null, given: Settings<Length>) {
    super(engine, name, parent);
    this.given = given;
    this.current = this.resolve();
    engine.contentChanged(this);
  }

  /** Its settings with the defaults filled in, and lengths in pixels. `update` changes them. */
  get settings(): Settings {
    return this.current;
  }

  /** The views directly inside it. */
  get children(): View[] {
    return [...(this.childBoxes ?? [])].filter(isView);
  }

  /** A guide inside its edges. Assign insets to move it. */
  get margins(): InsetGuide {
    return (this.marginsGuide ??= new InsetGuide(this, 'margins', this.settings.margins));
  }

  set margins(margins: LengthInsetsValue | undefined) {
    this.update({ margins });
  }

  get intrinsicSize(): Partial<Size> {
    return this.settings.intrinsicSize;
  }

  set intrinsicSize(intrinsicSize: Partial<Size> | undefined) {
    this.update({ intrinsicSize });
  }

  get hugging(): AxisPriorities {
    return this.settings.hugging;
  }

  set hugging(hugging: AxisPrioritiesValue | undefined) {
    this.update({ hugging });
  }

  get compressionResistance(): AxisPriorities {
    return this.settings.compressionResistance;
  }

  set compressionResistance(compressionResistance: AxisPrioritiesValue | undefined) {
    this.update({ compressionResistance });
  }

  get hidden(): boolean {
    return this.settings.hidden;
  }

  set hidden(hidden: boolean) {
    this.update({ hidden });
  }

  get stack(): Stack | undefined {
    return this.arrangement?.stack;
  }

  set stack(stack: StackOptions | undefined) {
    this.update({ stack });
  }

  /** Changes the given settings together, or none of them if one is bad. */
  update(changes: ViewChanges): void {
    this.checkLive();
    const before = this.settings;
    const given = mergeSettings(
      this.name,
      this.given,
      changes,
      this.container === null ? ROOT_DEFAULTS : VIEW_DEFAULTS,
    );
    const stack =
      changes.stack === undefined
        ? undefined
        : checkStack<View>(this.name, this, changes.stack, this.stack?.arranged);

    this.given = given;
    const settings = (this.current = this.resolve());
    this.marginsGuide?.setInsets(settings.margins);
    this.engine.contentChanged(this);
    if (
      settings.firstBaseline !== before.firstBaseline ||
      settings.lastBaseline !== before.lastBaseline ||
      (settings.intrinsicSize.height !== before.intrinsicSize.height &&
        (settings.firstBaseline ?? settings.lastBaseline) !== undefined)
    ) {
      this.engine.anchorsChanged(this);
    }
    if (
      settings.hidden !== before.hidden ||
      settings.spacer !== before.spacer ||
      settings.spacingAfter !== before.spacingAfter
    ) {
      this.arranger?.arrangement?.invalidate();
    }
    if (stack !== undefined) this.arrange(stack);
    else if ('stack' in changes) this.arrangement?.dissolve();
  }

  /** @internal */
  arrange(stack: StackOf<View, Length>): void {
    (this.arrangement ??= new Arrangement(this, stack)).apply(stack);
  }

  /** @internal */
  override rescale(): void {
    super.rescale();
    const { arrangement } = this;
    if (this.current !== this.given) this.update({});
    if (typeof arrangement?.spacing === 'string')
      arrangement.apply({ ...arrangement.stack, spacing: arrangement.spacing });
  }

  /** @internal */
  override leaveStack(): void {
    this.arranger?.arrangement?.release(this);
  }

  /** @internal */
  override detach(): void {
    super.detach();
    this.leaveStack();
    this.arrangement?.dissolve();
    this.engine.views.delete(this);
  }

  private resolve(): Settings {
    const settings = resolveSettings(this.given, this.engine.rootFontSize);
    this.engine.usesRem ||= settings !== this.given;
    return settings;
  }
}

export function isView(box: unknown): box is View {
  return box instanceof View;
}
