declare global {
  interface Window {
    TelegramWebviewProxy?: { postEvent(type: string, data: string): void };
  }
}

export const isMiniApp = /\/app\/[^/]+\/\d+$/.test(location.pathname);

/** Telegram's own script comes from another host, and these few events are all that the page needs of it. */
export function tellTelegram(eventType: string, eventData: object = {}): void {
  if (!isMiniApp) return;
  if (window.TelegramWebviewProxy) window.TelegramWebviewProxy.postEvent(eventType, JSON.stringify(eventData));
  else if (window.parent !== window) window.parent.postMessage(JSON.stringify({ eventType, eventData }), "*");
}

export function settleIntoTelegram(): void {
  tellTelegram("web_app_ready");
  tellTelegram("web_app_expand");
  // A thumb that slips off a slider would otherwise fold the page away.
  tellTelegram("web_app_setup_swipe_behavior", { allow_vertical_swipe: false });
}
