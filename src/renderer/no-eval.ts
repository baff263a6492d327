import { z } from 'zod'

// Zod otherwise tries `new Function` as each schema is defined, which the content security policy reports.
z.config({ jitless: true })
