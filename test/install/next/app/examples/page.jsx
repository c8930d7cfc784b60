import { Example } from '../../served/examples';
import '../../served/examples.css';
import { Below } from '../below';
import { Names } from './names';

export default async function Page({ searchParams }) {
  const { name } = await searchParams;
  if (name === undefined) return <Names />;
  return (
    <>
      <Example name={name} />
      <Below />
    </>
  );
}
