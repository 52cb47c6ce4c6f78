import { MessageReview } from 'richtext-intl/storybook';
import catalogs from '../fixtures/i18next?catalogs';

export default function I18nextTable() {
  return <MessageReview catalogs={catalogs} />;
}
