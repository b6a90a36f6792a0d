import { CATALOGUE } from "./catalogue.js";
import { serve } from "./serve.js";

serve(CATALOGUE);
