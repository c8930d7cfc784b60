import type { ReactNode } from 'react';
import { Source } from '../kit/source.js';

/** What came of an action. */
export interface Notice {
  readonly message: string;
  readonly failed?: boolean;
  readonly link?: string;
  readonly code?: { readonly title: string; readonly text: string };
}

export function NoticeBar({
  notice,
  onDismiss,
}: {
  notice: Notice | null;
  onDismiss: () => void;
}): ReactNode {
  return (
    <div className="playground-notice" data-shown={notice !== null} data-failed={notice?.failed}>
      <p role="status" aria-label="Notice">
        {notice?.message}
      </p>
      {notice?.link && (
        <input
          className="field"
          aria-label="Link"
          readOnly
          value={notice.link}
          onFocus={({ target }) => target.select()}
        />
      )}
      {notice && (
        <button type="button" className="button" onClick={onDismiss}>
          Dismiss
        </button>
      )}
      {notice?.code && <Source title={notice.code.title} code={notice.code.text} />}
    </div>
  );
}
