import './no-eval'
// A font of our own, so that the screens fit their text alike on every computer.
import '@fontsource-variable/noto-sans/wght.css'
import './styles/theme.css'
import './styles/base.css'
import './styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppShell from './shell/AppShell.vue'

// A canvas is not drawn again when its font arrives.
void Promise.allSettled([document.fonts.load('13px "Noto Sans Variable"')]).then(() =>
  createApp(AppShell).use(createPinia()).mount('#app'),
)
