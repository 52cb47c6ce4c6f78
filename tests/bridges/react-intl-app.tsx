import { renderToStaticMarkup } from 'react-dom/server';
import { IntlProvider, useIntl } from 'react-intl';
import { ReactIntlBridge } from 'richtext-intl/react-intl';

export const bold = (chunks) => <b>{chunks}</b>;

/**
 * Renders `view(intl)` under an `IntlProvider`, and under a bridge too when its props are given.
 * Gives what the view returned, its HTML, the codes that `onError` heard and those that `onProblem` did.
 */
export function showApp(config, view, bridge?) {
  const errors = [];
  const problems = [];
  let result;
  function View() {
    return (result = view(useIntl()));
  }
  const markup = renderToStaticMarkup(
    <IntlProvider locale="en" onError={({ code }) => errors.push(code)} onWarn={() => {}} {...config}>
      {bridge ? (
        <ReactIntlBridge onProblem={({ code }) => problems.push(code)} {...bridge}>
          <View />
        </ReactIntlBridge>
      ) : (
        <View />
      )}
    </IntlProvider>,
  );
  return { result, html: markup.replaceAll('&#x27;', "'"), errors, problems };
}
