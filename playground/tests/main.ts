// One process, so that all tests share a browser and a server.

import "./access";
import "./editing";
import "./links";
import "./stages";
import "./workers";
