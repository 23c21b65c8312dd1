#ifndef LCDSIM_TRANSACTION_H_
#define LCDSIM_TRANSACTION_H_

#include "lcdsim.h"
#include "lcdsim/v1/lcdsim.pb.h"

namespace lcdsim {

// A write, checked as far as it can be without the kernel.
v1::Transaction NewTransaction(int64_t time_ps, uint32_t chip, uint32_t address,
                               const uint8_t* data, size_t size, lcdsim_timing timing);

}  // namespace lcdsim

#endif  // LCDSIM_TRANSACTION_H_
