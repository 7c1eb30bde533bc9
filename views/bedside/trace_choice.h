#pragma once

#include "models/trace_choice.h"
