//! Several numbers at a time, for the steps between two matrix products.
//!
//! `wide` picks its instructions when it is compiled, which on x86 means the oldest. So there the
//! lanes are a plain array, and [`on_widest`] has the loops compiled for newer processors too.

pub(super) use target::{LANES, Lanes, on_widest, splat, to_floats};

#[cfg(not(target_arch = "x86_64"))]
mod target {
    pub use wide::f32x8 as Lanes;
    use wide::i32x8;

    pub(crate) use crate::learn::splat;
    use crate::learn::splat_u32;

    pub const LANES: usize = 8;

    #[inline(always)]
    pub fn to_floats(sums: [i32; LANES], less: i32) -> Lanes {
        let half = splat_u32(less.cast_unsigned());
        (i32x8::from(sums) - bytemuck::cast::<_, i32x8>([half, half])).round_float()
    }

    #[inline(always)]
    pub fn on_widest(work: impl FnOnce()) {
        work();
    }
}

#[cfg(target_arch = "x86_64")]
mod target {
    use std::ops::{Add, Div, Mul};

    pub const LANES: usize = 16;

    #[derive(Clone, Copy)]
    pub struct Lanes([f32; LANES]);

    #[inline(always)]
    pub fn splat(number: f32) -> Lanes {
        Lanes([number; LANES])
    }

    #[inline(always)]
    pub fn to_floats(sums: [i32; LANES], less: i32) -> Lanes {
        let mut floats = [0.0; LANES];
        for lane in 0..LANES {
            floats[lane] = (sums[lane] - less) as f32;
        }
        Lanes(floats)
    }

    /// `work` must be marked `#[inline(always)]`.
    #[inline(always)]
    pub fn on_widest(work: impl FnOnce()) {
        #[target_feature(enable = "avx512f")]
        fn avx512(work: impl FnOnce()) {
            work();
        }
        #[target_feature(enable = "avx2")]
        fn avx2(work: impl FnOnce()) {
            work();
        }
        if is_x86_feature_detected!("avx512f") {
            // SAFETY: the processor has these instructions.
            unsafe { avx512(work) }
        } else if is_x86_feature_detected!("avx2") {
            // SAFETY: as above.
            unsafe { avx2(work) }
        } else {
            work();
        }
    }

    impl Lanes {
        #[inline(always)]
        pub fn to_array(self) -> [f32; LANES] {
            // Without a barrier the compiler vectorises the loop around this, which is far slower.
            std::hint::black_box(());
            self.0
        }

        #[inline(always)]
        pub fn fast_min(self, other: Self) -> Self {
            self.with(other, |a, b| if a < b { a } else { b })
        }

        #[inline(always)]
        pub fn fast_max(self, other: Self) -> Self {
            self.with(other, |a, b| if a > b { a } else { b })
        }

        #[inline(always)]
        fn with(mut self, other: Self, combine: impl Fn(f32, f32) -> f32) -> Self {
            for lane in 0..LANES {
                self.0[lane] = combine(self.0[lane], other.0[lane]);
            }
            self
        }
    }

    impl From<[f32; LANES]> for Lanes {
        #[inline(always)]
        fn from(numbers: [f32; LANES]) -> Self {
            Self(numbers)
        }
    }

    macro_rules! operators {
        ($($Operator:ident::$method:ident),*) => {$(
            impl $Operator for Lanes {
                type Output = Self;

                #[inline(always)]
                fn $method(self, other: Self) -> Self {
                    self.with(other, f32::$method)
                }
            }
        )*};
    }
    operators!(Add::add, Mul::mul, Div::div);
}
