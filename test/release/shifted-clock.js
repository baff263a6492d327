// Loaded into the release while it is recorded, so that its shift lies on a day that is long past for every test run.
const realNow = Date.now
Date.now = () => realNow() + Number(process.env.CLOCK_SHIFT_MS)
