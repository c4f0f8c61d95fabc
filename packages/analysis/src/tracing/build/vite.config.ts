// An app's `build:traced`. The normal builds never load the plugin.
import { extendAppConfig } from '../../apps/extend-config';
import { tracing } from './plugin';

export default extendAppConfig((app) => ({ plugins: [tracing(app)] }));
