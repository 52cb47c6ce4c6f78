import { MessageReview } from 'richtext-intl/storybook';
import catalogs from '../fixtures/apple?catalogs';

export default function AppleTable() {
  return <MessageReview catalogs={catalogs} />;
}
