// Stands in for chalk in the bundles. jest-diff loads it only for its default colours, which we never use,
// and it takes longer to load than jest-diff itself.
const plain = (text: string): string => text;

export default { dim: plain, green: plain, inverse: plain, red: plain, yellow: plain };
