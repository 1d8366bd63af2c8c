/** A market, a setting or a result that cannot be used. The message names the cause. */
export class MarketError extends Error {
  override name = 'MarketError';
}
