/**
 */
package dev.holdfast.model.impl;

import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Standby;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Standby</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.impl.StandbyImpl#getK <em>K</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.StandbyImpl#getDormantRate <em>Dormant Rate</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.StandbyImpl#getSwitchReliability <em>Switch Reliability</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.StandbyImpl#isSwitchBack <em>Switch Back</em>}</li>
 * </ul>
 *
 * @generated
 */
public class StandbyImpl extends GroupImpl implements Standby {
	/**
	 * The default value of the '{@link #getK() <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getK()
	 * @generated
	 * @ordered
	 */
	protected static final int K_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getK() <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getK()
	 * @generated
	 * @ordered
	 */
	protected int k = K_EDEFAULT;

	/**
	 * The default value of the '{@link #getDormantRate() <em>Dormant Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDormantRate()
	 * @generated
	 * @ordered
	 */
	protected static final String DORMANT_RATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDormantRate() <em>Dormant Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDormantRate()
	 * @generated
	 * @ordered
	 */
	protected String dormantRate = DORMANT_RATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSwitchReliability() <em>Switch Reliability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSwitchReliability()
	 * @generated
	 * @ordered
	 */
	protected static final String SWITCH_RELIABILITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSwitchReliability() <em>Switch Reliability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSwitchReliability()
	 * @generated
	 * @ordered
	 */
	protected String switchReliability = SWITCH_RELIABILITY_EDEFAULT;

	/**
	 * The default value of the '{@link #isSwitchBack() <em>Switch Back</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSwitchBack()
	 * @generated
	 * @ordered
	 */
	protected static final boolean SWITCH_BACK_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isSwitchBack() <em>Switch Back</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSwitchBack()
	 * @generated
	 * @ordered
	 */
	protected boolean switchBack = SWITCH_BACK_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected StandbyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return HoldfastPackage.Literals.STANDBY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getK() {
		return k;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setK(int newK) {
		int oldK = k;
		k = newK;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.STANDBY__K, oldK, k));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDormantRate() {
		return dormantRate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDormantRate(String newDormantRate) {
		String oldDormantRate = dormantRate;
		dormantRate = newDormantRate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.STANDBY__DORMANT_RATE, oldDormantRate, dormantRate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSwitchReliability() {
		return switchReliability;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSwitchReliability(String newSwitchReliability) {
		String oldSwitchReliability = switchReliability;
		switchReliability = newSwitchReliability;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.STANDBY__SWITCH_RELIABILITY, oldSwitchReliability, switchReliability));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSwitchBack() {
		return switchBack;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSwitchBack(boolean newSwitchBack) {
		boolean oldSwitchBack = switchBack;
		switchBack = newSwitchBack;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.STANDBY__SWITCH_BACK, oldSwitchBack, switchBack));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case HoldfastPackage.STANDBY__K:
				return getK();
			case HoldfastPackage.STANDBY__DORMANT_RATE:
				return getDormantRate();
			case HoldfastPackage.STANDBY__SWITCH_RELIABILITY:
				return getSwitchReliability();
			case HoldfastPackage.STANDBY__SWITCH_BACK:
				return isSwitchBack();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case HoldfastPackage.STANDBY__K:
				setK((Integer)newValue);
				return;
			case HoldfastPackage.STANDBY__DORMANT_RATE:
				setDormantRate((String)newValue);
				return;
			case HoldfastPackage.STANDBY__SWITCH_RELIABILITY:
				setSwitchReliability((String)newValue);
				return;
			case HoldfastPackage.STANDBY__SWITCH_BACK:
				setSwitchBack((Boolean)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case HoldfastPackage.STANDBY__K:
				setK(K_EDEFAULT);
				return;
			case HoldfastPackage.STANDBY__DORMANT_RATE:
				setDormantRate(DORMANT_RATE_EDEFAULT);
				return;
			case HoldfastPackage.STANDBY__SWITCH_RELIABILITY:
				setSwitchReliability(SWITCH_RELIABILITY_EDEFAULT);
				return;
			case HoldfastPackage.STANDBY__SWITCH_BACK:
				setSwitchBack(SWITCH_BACK_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case HoldfastPackage.STANDBY__K:
				return k != K_EDEFAULT;
			case HoldfastPackage.STANDBY__DORMANT_RATE:
				return DORMANT_RATE_EDEFAULT == null ? dormantRate != null : !DORMANT_RATE_EDEFAULT.equals(dormantRate);
			case HoldfastPackage.STANDBY__SWITCH_RELIABILITY:
				return SWITCH_RELIABILITY_EDEFAULT == null ? switchReliability != null : !SWITCH_RELIABILITY_EDEFAULT.equals(switchReliability);
			case HoldfastPackage.STANDBY__SWITCH_BACK:
				return switchBack != SWITCH_BACK_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (k: ");
		result.append(k);
		result.append(", dormantRate: ");
		result.append(dormantRate);
		result.append(", switchReliability: ");
		result.append(switchReliability);
		result.append(", switchBack: ");
		result.append(switchBack);
		result.append(')');
		return result.toString();
	}

} //StandbyImpl
