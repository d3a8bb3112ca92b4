import { leftOut } from './services';

export default function reportLeftOut() {
  for (const [service, variable] of leftOut()) {
    console.error(`Left out: the tests on ${service}. Set ${variable} to run them.`);
  }
}
