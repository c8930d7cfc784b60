const PLACES = ['Sawmill', 'Timber yard', 'Joinery', 'Tool shop', 'Boatyard', 'Cooperage', 'Café', 'Museum'];

/** Something to put in a sheet. */
export const places = PLACES.map((place, i) => (
  <p key={place} style={{ margin: 0, padding: '12px 0', borderTop: '1px solid var(--line)' }}>
    {place} <span className="muted">· {(i + 1) * 150} m</span>
  </p>
));
