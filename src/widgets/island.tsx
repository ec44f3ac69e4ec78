import type { FunctionComponent, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { createLocale, LocaleContext, type LocaleData } from '../i18n/locale.ts';

/** Makes a component the root of an island, so that everything inside it can call `useLocale`. */
export function island<Props extends object>(
  Inner: FunctionComponent<Props>,
): (props: Props & { locale: LocaleData }) => JSX.Element {
  return function Island(props) {
    const locale = useMemo(() => createLocale(props.locale), [props.locale]);
    return (
      <LocaleContext.Provider value={locale}>
        <Inner {...props} />
      </LocaleContext.Provider>
    );
  };
}
