'use client';

import type { ReactNode } from 'react';
import { AnimatedStack } from '../animation/animated-stack.js';
import { ProfileCard } from '../content/profile-card.js';
import { CancelAndAccept } from '../layout/cancel-and-accept.js';
import { HeaderFromMetrics } from '../layout/header-from-metrics.js';
import { LabelsAcrossParents } from '../layout/labels-across-parents.js';
import { MessageRow } from '../recipes/message-row.js';
import { PlanCards } from '../recipes/plan-cards.js';
import { ScheduleChart } from '../recipes/schedule-chart.js';
import { ScreenStates } from '../recipes/screen-states.js';
import { Playground } from '../stack/playground.js';
import { SectionHeader } from '../stack/section-header.js';
import { Booking } from '../welcome/booking.js';

const ABOUT = 'Two rooms and a stove, an hour on foot from the last bus stop.';
const PLANS = [
  { name: 'Bench', about: 'A bench on Saturdays.', price: '€40' },
  { name: 'Workshop', about: 'Your own key, every machine, and a rack for your timber.', price: '€120' },
];
const TASKS = [
  { title: 'Draw', days: 3 },
  { title: 'Buy oak', days: 4 },
  { title: 'Mill', days: 3, after: [0, 1] },
  { title: 'Order hinges', days: 6, after: [0] },
  { title: 'Hang', days: 5, after: [2, 3] },
];

/** The examples that are written with `<AutoLayout>` or with stacks. */
export const EXAMPLES = {
  Booking: <Booking title="Ridge cabin" about={ABOUT} />,
  'Cancel and Accept': <CancelAndAccept cancel="Cancel" accept="Accept" />,
  'Header from metrics': <HeaderFromMetrics padding={16} icon={40} gap={12} />,
  'Labels across parents': <LabelsAcrossParents aligned label="Deliver to" />,
  'Profile card': <ProfileCard name="Ridge cabin" bio={ABOUT} photo={72} />,
  'Section header': <SectionHeader title="Recent projects" spacing={10} margins={7} />,
  'Stack playground': (
    <Playground
      axis="horizontal"
      distribution="fillEqually"
      alignment="center"
      spacing={12}
      margins={12}
      marginsRelative
      baselineRelative={false}
      dir="ltr"
      hugging={250}
      compressionResistance={750}
    />
  ),
  'Animated stack': <AnimatedStack spacing={8} bounce={0.1} />,
  'Message row': <MessageRow sender="The sawmill" time="09:41" preview={ABOUT} unread={2} />,
  'Plan cards': <PlanCards plans={PLANS} />,
  'Schedule chart': <ScheduleChart tasks={TASKS} />,
  'Screen states': <ScreenStates state="error" onReload={() => {}} />,
} satisfies Record<string, ReactNode>;

export type ExampleName = keyof typeof EXAMPLES;

export function Example({ name }: { name: ExampleName }): ReactNode {
  return EXAMPLES[name];
}
