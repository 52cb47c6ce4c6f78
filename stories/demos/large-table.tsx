import { MessageReview } from 'richtext-intl/storybook';
import { catalogs } from '../fixtures/destinations.js';

export default function LargeTable() {
  return <MessageReview catalogs={catalogs} pageSize={10} />;
}
