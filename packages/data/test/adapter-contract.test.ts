import { adapterContract } from 'mosspole/testing';
import { emptyPlace, places } from './support/places';

describe.each(places)('the %s adapter', (kind) => {
  let place;
  afterEach(() => place?.drop());

  // A JSON file holds one model, so it has nothing to join.
  const checks = adapterContract.filter(({ needs }) => kind !== 'json' || !needs.includes('joins'));

  test.each(checks)('$name', (check) =>
    check.run(async (models) => (place = await emptyPlace(kind, models)).options),
  );
});
