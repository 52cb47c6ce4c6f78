import { MessageReview } from 'richtext-intl/storybook';
import catalogs from '../fixtures/android?catalogs';

export default function AndroidTable() {
  return <MessageReview catalogs={catalogs} />;
}
