import { serve } from "./serve";

const { url } = await serve(process.env.PORT ? Number(process.env.PORT) : undefined);
console.log(`The playground is at ${url} until you press Ctrl-C.`);
