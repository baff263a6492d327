import { shallowRef, watch } from 'vue'
import { hasRole, type Role } from '@shared/roles'

/** Of whoever has signed in here. Absent while there are no accounts. */
export const role = shallowRef<Role>()

/** For keys, double clicks and fields. A button says `data-needs="supervisor"`, and the style sheet hides it. */
export const may = (needed: Role): boolean => role.value === undefined || hasRole(role.value, needed)

watch(role, (next) => (document.documentElement.dataset.role = next ?? ''), { flush: 'sync' })
