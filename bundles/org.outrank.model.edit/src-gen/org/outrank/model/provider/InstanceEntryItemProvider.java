/**
 */
package org.outrank.model.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.outrank.model.InstanceEntry;
import org.outrank.model.OutrankFactory;
import org.outrank.model.OutrankPackage;

/**
 * This is the item provider adapter for a {@link org.outrank.model.InstanceEntry} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class InstanceEntryItemProvider extends NamedItemProvider {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public InstanceEntryItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addSourcePropertyDescriptor(object);
			addTasksPropertyDescriptor(object);
			addMachinesPropertyDescriptor(object);
			addSetupKeysPropertyDescriptor(object);
			addSetupsPropertyDescriptor(object);
			addClockUnitPropertyDescriptor(object);
			addNowPropertyDescriptor(object);
			addForecastPropertyDescriptor(object);
			addOriginalPropertyDescriptor(object);
			addPlainTimesPropertyDescriptor(object);
			addStartPropertyDescriptor(object);
			addReadingPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Source feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSourcePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_source_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_source_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__SOURCE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Tasks feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addTasksPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_tasks_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_tasks_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__TASKS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Machines feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addMachinesPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_machines_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_machines_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__MACHINES,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Setup Keys feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSetupKeysPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_setupKeys_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_setupKeys_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__SETUP_KEYS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Setups feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSetupsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_setups_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_setups_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__SETUPS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Clock Unit feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addClockUnitPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_clockUnit_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_clockUnit_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__CLOCK_UNIT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Now feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNowPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_now_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_now_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__NOW,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Forecast feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addForecastPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_forecast_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_forecast_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__FORECAST,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Original feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addOriginalPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_original_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_original_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__ORIGINAL,
				 true,
				 false,
				 true,
				 null,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Plain Times feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addPlainTimesPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_plainTimes_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_plainTimes_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__PLAIN_TIMES,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Start feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addStartPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_start_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_start_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__START,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Reading feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addReadingPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_InstanceEntry_reading_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_InstanceEntry_reading_feature", "_UI_InstanceEntry_type"),
				 OutrankPackage.Literals.INSTANCE_ENTRY__READING,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(OutrankPackage.Literals.INSTANCE_ENTRY__MEASURES);
			childrenFeatures.add(OutrankPackage.Literals.INSTANCE_ENTRY__OBJECTIVES);
			childrenFeatures.add(OutrankPackage.Literals.INSTANCE_ENTRY__TASK_RULES);
			childrenFeatures.add(OutrankPackage.Literals.INSTANCE_ENTRY__MACHINE_RULES);
			childrenFeatures.add(OutrankPackage.Literals.INSTANCE_ENTRY__DOWNTIMES);
			childrenFeatures.add(OutrankPackage.Literals.INSTANCE_ENTRY__SHIFTS);
			childrenFeatures.add(OutrankPackage.Literals.INSTANCE_ENTRY__TASK_COLUMNS);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * This returns InstanceEntry.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/InstanceEntry"));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		String label = ((InstanceEntry)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_InstanceEntry_type") :
			getString("_UI_InstanceEntry_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(InstanceEntry.class)) {
			case OutrankPackage.INSTANCE_ENTRY__SOURCE:
			case OutrankPackage.INSTANCE_ENTRY__TASKS:
			case OutrankPackage.INSTANCE_ENTRY__MACHINES:
			case OutrankPackage.INSTANCE_ENTRY__SETUP_KEYS:
			case OutrankPackage.INSTANCE_ENTRY__SETUPS:
			case OutrankPackage.INSTANCE_ENTRY__CLOCK_UNIT:
			case OutrankPackage.INSTANCE_ENTRY__NOW:
			case OutrankPackage.INSTANCE_ENTRY__FORECAST:
			case OutrankPackage.INSTANCE_ENTRY__PLAIN_TIMES:
			case OutrankPackage.INSTANCE_ENTRY__START:
			case OutrankPackage.INSTANCE_ENTRY__READING:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case OutrankPackage.INSTANCE_ENTRY__MEASURES:
			case OutrankPackage.INSTANCE_ENTRY__OBJECTIVES:
			case OutrankPackage.INSTANCE_ENTRY__TASK_RULES:
			case OutrankPackage.INSTANCE_ENTRY__MACHINE_RULES:
			case OutrankPackage.INSTANCE_ENTRY__DOWNTIMES:
			case OutrankPackage.INSTANCE_ENTRY__SHIFTS:
			case OutrankPackage.INSTANCE_ENTRY__TASK_COLUMNS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.INSTANCE_ENTRY__MEASURES,
				 OutrankFactory.eINSTANCE.createMeasure()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.INSTANCE_ENTRY__OBJECTIVES,
				 OutrankFactory.eINSTANCE.createObjectiveEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.INSTANCE_ENTRY__TASK_RULES,
				 OutrankFactory.eINSTANCE.createTaskRuleEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.INSTANCE_ENTRY__MACHINE_RULES,
				 OutrankFactory.eINSTANCE.createMachineRuleEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.INSTANCE_ENTRY__DOWNTIMES,
				 OutrankFactory.eINSTANCE.createDowntimeEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.INSTANCE_ENTRY__SHIFTS,
				 OutrankFactory.eINSTANCE.createShiftEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.INSTANCE_ENTRY__TASK_COLUMNS,
				 OutrankFactory.eINSTANCE.createTaskColumnEntry()));
	}

}
