import './no-eval'
import './styles/theme.css'
import './styles/base.css'
import './styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { i18n } from './i18n'
import AppShell from './shell/AppShell.vue'

createApp(AppShell).use(createPinia()).use(i18n).mount('#app')
