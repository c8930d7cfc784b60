import { useConstraint, useGuide, useLayout, useView, useVisualFormat } from '@mortise/react';
import type { GuideHandle, ViewHandle } from '@mortise/react';
import { useState, type ReactNode } from 'react';
import { editable } from '../kit/editable.js';

export function AlignedForm({ gap }: { gap: number }): ReactNode {
  const [rtl, setRtl] = useState(false);
  const root = useLayout({ fit: 'height' });
  const labels = useGuide('labels');
  const name = useView('name');
  const email = useView('email');
  const city = useView('city');
  const toggle = useView('toggle');

  useVisualFormat(
    [
      // The column of labels is as narrow as its longest label allows, and at most 40% of the form.
      'H:|-[labels(0@251,<=40%)]-gap-[name,email,city,toggle]-|',
      'V:|-[name]-gap-[email]-gap-[city]-gap-[toggle]-|',
      'V:|[labels]|',
    ],
    { labels, name, email, city, toggle },
    { metrics: { gap } },
  );

  return (
    <form {...root.props} dir={rtl ? 'rtl' : 'ltr'} className="surface">
      <Field column={labels} input={name} label="Name" value="Noor Haddad" />
      <Field column={labels} input={email} label="Email address" value="noor@example.com" />
      <Field column={labels} input={city} label="City" value="Amman" />
      <label {...toggle.props}>
        <input type="checkbox" checked={rtl} onChange={() => setRtl(!rtl)} /> Right to left
      </label>
    </form>
  );
}

function Field(props: { column: GuideHandle; input: ViewHandle; label: string; value: string }): ReactNode {
  const { column, input } = props;
  const label = useView('label', { compressionResistance: 751 });

  useConstraint([
    label.leading.atLeast(column.leading),
    label.trailing.equalTo(column.trailing),
    label.firstBaseline.equalTo(input.firstBaseline),
    input.bottom.atLeast(label.bottom),
  ]);

  return (
    <>
      <div {...label.props} {...editable(`${props.label} label`)} style={{ textAlign: 'end' }}>
        {props.label}
      </div>
      <input {...input.props} aria-label={props.label} className="field" defaultValue={props.value} />
    </>
  );
}
