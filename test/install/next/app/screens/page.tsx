// A Server Component, so the views reach their layouts as lazy references.
import { SCREENS } from '../../served/screens';
import { Below } from '../below';

export default async function Page({
  searchParams,
}: {
  searchParams: Promise<{ name?: keyof typeof SCREENS }>;
}) {
  const { name } = await searchParams;
  if (name === undefined)
    return (
      <ul>
        {Object.keys(SCREENS).map((each) => (
          <li key={each}>{each}</li>
        ))}
      </ul>
    );
  return (
    <>
      {SCREENS[name]}
      <Below />
    </>
  );
}
