// Vitest does not export the project's snapshot serializers, but it shows their list to each of them.
import type * as Vitest from 'vitest';

interface Serializer {
  test: (value: unknown) => boolean;
}

interface SnapshotState {
  environment: unknown;
  match: (options: object) => { actual?: string };
}

/** A value as a snapshot would hold it. The state is one of our own, so nothing is counted or written. */
function serialize({ expect }: typeof Vitest, value: unknown): string | undefined {
  const running = expect.getState().snapshotState as unknown as SnapshotState | undefined;
  if (!running) return undefined;
  const State = running.constructor as new (...args: unknown[]) => SnapshotState;
  const state = new State('', '', null, { updateSnapshot: 'none', snapshotEnvironment: running.environment });
  return state.match({ testId: '', testName: '', received: value }).actual;
}

const PROBE = {};
let shown: Serializer[] | undefined;

function projectSerializers(vitest: typeof Vitest): Serializer[] {
  if (!shown) {
    shown = [];
    vitest.expect.addSnapshotSerializer({
      test: (value) => value === PROBE,
      serialize: (_value, { plugins }) => String((shown = plugins).length),
    });
  }
  serialize(vitest, PROBE);
  // Vitest's own come last, and the first of them is for React's test renderer.
  const component = { $$typeof: Symbol.for('react.test.json') };
  return shown.slice(
    0,
    Math.max(
      0,
      shown.findLastIndex((serializer) => serializer.test(component)),
    ),
  );
}

/** Gives a value's text by the project's own snapshot serializers, if one claims it. */
export function serializerOf(vitest: typeof Vitest): (value: unknown) => string | undefined {
  let serializers: Serializer[] | undefined;
  return (value) => {
    try {
      serializers ??= projectSerializers(vitest);
      return serializers.some((serializer) => serializer.test(value)) ? serialize(vitest, value) : undefined;
    } catch {
      serializers ??= [];
      return undefined;
    }
  };
}
