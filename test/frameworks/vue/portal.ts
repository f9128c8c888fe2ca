import { createApp } from 'vue';
import Teleported from './Teleported.vue';

createApp(Teleported).mount('main');
