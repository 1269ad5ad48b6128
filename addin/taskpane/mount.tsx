import { FluentProvider, webDarkTheme, webLightTheme } from '@fluentui/react-components';
import { useSyncExternalStore, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { DARK, LIGHT } from '../../shared/drawing/palette';
import { serviceWatch } from '../formulas/service-watch';
import type { Workbook } from '../workbook/workbook';
import { App } from './app';

export const darkScheme = window.matchMedia('(prefers-color-scheme: dark)');

function watchTheme(listener: () => void): () => void {
  const stop = new AbortController();
  darkScheme.addEventListener('change', listener, stop);
  window.addEventListener('focus', listener, stop);
  return () => stop.abort();
}

function Themed({ workbook, isHostDark }: { workbook: Workbook; isHostDark: () => boolean | undefined }): ReactElement {
  const isDark = useSyncExternalStore(watchTheme, () => isHostDark() ?? darkScheme.matches);
  return (
    <FluentProvider
      theme={isDark ? webDarkTheme : webLightTheme}
      applyStylesToPortals={false}
      style={{ height: '100%', colorScheme: isDark ? 'dark' : 'light' }}
    >
      <App workbook={workbook} palette={isDark ? DARK : LIGHT} />
    </FluentProvider>
  );
}

/** The host's theme, where it has one, beats the browser's. */
export function mountPane(
  element: HTMLElement,
  workbook: Workbook,
  isHostDark: () => boolean | undefined = () => undefined,
): void {
  serviceWatch.subscribe(() => {
    if (!serviceWatch.isDown) void workbook.recalculate();
  });
  const check = (): void => void serviceWatch.check();
  window.addEventListener('focus', check);
  check();
  createRoot(element).render(<Themed workbook={workbook} isHostDark={isHostDark} />);
}
